@edition:m493-16 @class:A,D,E,H
Feature: Working channels and frequencies
  On VHF, following a call is optional, and the user may be asked first (A1 §12.5).

  Background:
    Given the radio's position is "home"

  @DSC-CHANNEL-001 @clause:M.493-16/A1/8.3.2 @covers:RN-3 @sweep
  Scenario Outline: A call that proposes <what> is shown, and accepted with it
    When the operator presses "voice <id>", if the radio offers it
    And the operator presses "end"
    And the bench sends "safety call: working <id>"
    Then the radio shows "working <id>"
    When the operator presses "acknowledge"
    Then the radio transmits "to ship, working <id>, eos 122 (answer)"

    Examples: A radio that can be tuned there is able to comply
      | id      | tags                | what                                        |
      | 1       | @band:vhf           | the lowest channel                          |
      | 9       | @band:vhf           | a channel of one digit                      |
      | 10      | @band:vhf           | a channel that ends in zero                 |
      | 28      | @band:vhf           | the last of the lower channels              |
      | 60      | @band:vhf           | the first of the upper channels             |
      | 88      | @band:vhf           | the highest channel                         |
      | 1019    | @band:vhf           | the ship's side of a two-frequency channel  |
      | 2078    | @band:vhf           | the coast's side of a two-frequency channel |
      | 2263.7  | @band:hf            | a frequency with tenths of a kHz            |
      | 3500    | @band:hf            | a frequency that ends in zeros              |
      | 12353.1 | @band:hf @option:hf | a frequency above 10 MHz, with tenths       |
      | 25100   | @band:hf @option:hf | a frequency above 20 MHz                    |

  @DSC-CHANNEL-002 @clause:M.493-16/A1/8.3.2 @clause:M.493-16/Fig-A1-2 @covers:RN-3 @band:hf @option:hf
  Scenario Outline: The acknowledgement keeps <what>
    When the bench sends "routine call: from coast, tc1 <tc1>, working <working>"
    Given the radio offers acknowledge
    When the operator presses "acknowledge"
    Then the radio transmits "to coast, working <working>, eos 122 (answer)"

    Examples:
      | id           | tags     | what                             | tc1             | working         |
      | pair         |          | the order of two frequencies     | 109 (J3E)       | 8719/8195       |
      | seven-digits | @class:A | both frequencies of seven digits | 113 (FEC telex) | 4210.25/4172.75 |

  @DSC-CHANNEL-003 @clause:M.493-16/A1/8.3.2 @covers:SN-11 @band:vhf
  Scenario: The channel in a coast station's acknowledgement is shown, though it is a two-frequency one
    When the operator sends "call: format 120 (individual), to coast, working usual"
    Then the radio transmits "to coast"
    When the bench sends "answer: working 7"
    Then the radio shows "stage acknowledged, working 7"

  @DSC-CHANNEL-004 @clause:M.493-16/A4/3.1.3 @covers:MP-7 @option:follows-calls
  Scenario Outline: The caller's radio tunes to <what>
    When the operator sends "call: format 120 (individual), to <to>, working usual"
    Then the radio transmits "to <to>"
    When the bench sends "answer: working <working>"
    And the operator accepts the change of channel, if the radio asks
    Then the radio shows "channel <working>"

    Examples:
      | id            | tags                                | what                                             | to    | working |
      | accepted      |                                     | the channel that was accepted                    | ship  | usual   |
      | changed       |                                     | the channel that the other station names instead | ship  | another |
      | two-frequency | @band:vhf @clause:M.493-16/A1/8.3.2 | a coast station's two-frequency channel          | coast | 7       |
      | tenths        | @band:hf @sweep                     | a frequency with tenths of a kHz                 | ship  | 2263.7  |

  @DSC-CHANNEL-005 @clause:M.493-16/A4/3.1.3 @covers:MP-7 @option:follows-calls
  Scenario Outline: Having answered, the radio tunes to <what>
    When the bench sends "routine call"
    And the operator presses "<key>"
    Then the radio transmits "eos 122 (answer)"
    When the operator accepts the change of channel, if the radio asks
    Then the radio shows "channel <working>"

    Examples:
      | id       | tags     | what                                 | key             | working |
      | accepted | @band:hf | the frequency that it accepted       | acknowledge     | usual   |
      | proposed |          | the channel that it proposed instead | propose another | another |

  @DSC-CHANNEL-006 @clause:M.493-16/A4/3.1.3 @covers:MP-7 @option:follows-calls
  Scenario Outline: The radio tunes to the channel of <what>
    When the <who> sends "<call>"
    And the bench lets the radio go on for <wait>
    And the operator accepts the change of channel, if the radio asks
    Then the radio shows "channel usual"

    Examples:
      | id             | tags                  | what                    | who      | call                                                    | wait |
      | own-group-call |                       | its own call to a group | operator | call: format 114 (group), to other-group, working usual | 45 s |
      | group-call     | @option:groups @sweep | a call to its group     | bench    | group call                                              | 1 s  |
      | all-ships      | @band:vhf             | a call to all ships     | bench    | all-ships call                                          | 1 s  |
      | area           | @band:hf              | a call to its area      | bench    | area call                                               | 1 s  |

  @DSC-CHANNEL-007 @clause:M.493-16/A4/3.1.3 @clause:M.493-16/A4/3.2.1.2 @covers:MP-7 @covers:RN-6
  Scenario: A call that is refused leaves the channel alone
    When the operator presses "voice another"
    And the operator presses "end"
    And the bench sends "safety call"
    And the operator presses "refuse 102 (busy)"
    Then the radio transmits "category 108 (safety), tc1 104 (unable)"
    When the bench waits 30 s
    Then the radio shows "channel not usual"

  @DSC-CHANNEL-008 @clause:M.493-16/A4/3.1.3 @covers:MP-7
  Scenario: The caller's radio does not tune to a channel that was refused
    When the operator sends "call: format 120 (individual), to ship, category 100 (routine), working usual"
    Then the radio transmits "to ship"
    When the bench sends "answer: tc1 104 (unable), tc2 108 (channel unusable), working another"
    And the bench waits 30 s
    Then the radio shows "kind ack, channel not another"

  @DSC-CHANNEL-009 @clause:M.493-16/A4/3.1.5 @covers:MP-1
  Scenario Outline: <what> goes on hold, and leaves the speech on its channel
    When the operator presses "voice another"
    And the bench sends "<call>"
    Then the radio receives the call
    When the bench waits 30 s
    Then the radio shows "active voice, channel another"

    Examples:
      | id         | tags      | what                | call           |
      | all-ships  | @band:vhf | A call to all ships | all-ships call |
      | area       | @band:hf  | A call to the area  | area call      |
      | individual | @sweep    | A call to the radio | safety call    |

  @DSC-CHANNEL-010 @clause:M.493-16/A1/12.5 @clause:M.493-16/A1/13.5 @covers:RN-11 @band:vhf @option:channel-switching
  Scenario Outline: With switching disabled, <what> leaves the channel alone
    When the operator sets channel-switching to "off"
    And the operator presses "voice another"
    And the operator presses "end"
    And the bench sends "<call>"
    Then the radio receives the call
    When the operator tries "<key>"
    And the bench lets the radio go on for 45 s
    Then the radio shows "channel another"

    Examples:
      | id             | tags                  | what                         | call                                   | key         |
      | routine        |                       | an accepted routine call     | routine call                           | acknowledge |
      | safety         | @sweep                | an accepted safety call      | safety call                            | acknowledge |
      | group          | @option:groups @sweep | a call to a group            | group call                             | silence     |
      | urgency-to-all | @sweep                | an urgency call to all ships | all-ships call: category 110 (urgency) | silence     |
      | relay-to-all   | @class:A,D @sweep     | a relay to all ships         | all-ships relay                        | silence     |

  @DSC-CHANNEL-011 @clause:M.493-16/A1/12.5 @covers:RN-11 @band:vhf @class:A,D @option:channel-switching @sweep
  Scenario: Switching can be enabled again
    When the operator sets channel-switching to "off"
    And the operator sets channel-switching to "on"
    And the bench sends "routine call"
    And the operator presses "acknowledge"
    Then the radio transmits "eos 122 (answer)"
    When the operator accepts the change of channel, if the radio asks
    Then the radio shows "channel usual, notices not switching-off"

  @DSC-CHANNEL-012 @clause:M.493-16/A4/3.2.1.2 @clause:M.493-16/A4/3.1.4 @covers:RN-3
  Scenario: A call that names no channel is not accepted without one
    Given the radio is heard to transmit
    When the bench sends "routine call: working none"
    And the operator tries "acknowledge"
    Then the radio does not transmit "tc1 telephony, message [126 126 126 126 126 126]"

  @DSC-CHANNEL-013 @clause:M.493-16/A4/3.2.1.2 @covers:RN-5 @sweep
  Scenario: The operator can name the channel that a call leaves open
    When the bench sends "routine call: working none"
    And the operator presses "propose another"
    Then the radio transmits "to ship, tc1 telephony, working another, eos 122 (answer)"

  @DSC-CHANNEL-014 @clause:M.493-16/A3/5.4 @covers:SN-3
  Scenario: A routine call cannot be moved to the distress channel
    Given the radio is heard to transmit
    When the bench sends "routine call"
    And the operator tries "propose distress"
    Then the radio does not transmit "working distress"

  @DSC-CHANNEL-015 @clause:M.493-16/A3/5.4 @covers:SN-3 @sweep
  Scenario Outline: <what>
    Given the radio is heard to transmit
    Then the radio cannot send "call: <call>"

    Examples:
      | id         | tags      | what                                                  | call                                                                 |
      | group      |           | A call to a group cannot propose the distress channel | format 114 (group), to other-group, working distress                 |
      | channel-70 | @band:vhf | A routine call cannot propose channel 70              | format 120 (individual), to ship, category 100 (routine), working 70 |

  @DSC-CHANNEL-016 @clause:M.493-16/A4/3.1.7 @covers:ER-7
  Scenario: A channel that was received in error cannot be accepted
    Given the radio is heard to transmit
    When the bench sends "routine call" with "both message 2 destroyed, both message 3 destroyed, both message 5 destroyed, both message 6 destroyed"
    Then the radio refuses "acknowledge"
    And the radio transmits nothing

  @DSC-CHANNEL-017 @clause:M.493-16/A4/3.3.3 @clause:M.493-16/A4/3.1.3 @covers:MP-4 @covers:MP-7 @band:hf
  Scenario: A distress on hold gets its traffic frequency when the operator turns to it
    When the operator presses "voice usual"
    And the bench sends "alert"
    And the operator presses "select casualty"
    And the bench waits 30 s
    Then the radio shows "channel distress"
    When the operator presses "select voice"
    And the bench waits 30 s
    Then the radio shows "channel usual"
