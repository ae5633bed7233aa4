@edition:m493-16 @class:A,D,E,H
Feature: Answering a call other than distress

  Background:
    Given the radio's position is "home"

  @DSC-ANSWER-001 @clause:M.493-16/A4/3.2.1.2 @clause:M.493-16/A1/9 @covers:RN-1 @covers:AF-7
  Scenario Outline: <what> asks for no acknowledgement, so none is offered or sent
    Given the radio is heard to transmit
    When the bench sends "<call>"
    Then the radio receives the call
    And the radio refuses "acknowledge"
    And the radio transmits nothing

    Examples:
      | id           | tags           | what                | call                              |
      | a-group      | @option:groups | A group call        | group call                        |
      | an-all-ships | @band:vhf      | A call to all ships | all-ships call                    |
      | an-area      | @band:hf       | A call to an area   | area call: category 110 (urgency) |

  @DSC-ANSWER-002 @clause:M.493-16/A4/3.2.1.2 @covers:RN-2 @covers:RN-3
  Scenario Outline: Able to comply with <what> swaps the identities and repeats the rest
    When the bench sends "routine call: from random, category <category>"
    And the operator presses "acknowledge"
    Then the radio transmits "format 120 (individual), to random, category <category>, from radio"
    And the call has "tc1 telephony, tc2 126 (none), working usual, eos 122 (answer)"

    Examples:
      | id  | what            | category      |
      | 100 | a routine call  | 100 (routine) |
      | 108 | a safety call   | 108 (safety)  |
      | 110 | an urgency call | 110 (urgency) |

  @DSC-ANSWER-003 @clause:M.493-16/A1/8.3.1 @covers:RN-4 @class:A @band:vhf
  Scenario: A request for duplex telephony is accepted with telecommand 100
    When the bench sends "routine call: from coast, tc1 101 (duplex), working 26"
    And the operator presses "acknowledge"
    Then the radio transmits "tc1 100 (telephony), working 26, eos 122 (answer)"

  @DSC-ANSWER-004 @clause:M.493-16/Table-A1-4.9.2 @covers:RN-4 @band:hf
  Scenario Outline: An ACS call with second telecommand <tc2> is answered with 126
    When the bench sends "routine call: category 106 (ACS), tc2 <tc2>"
    And the operator presses "acknowledge"
    Then the radio transmits "category 106 (ACS), tc1 109 (J3E), tc2 126 (none), eos 122 (answer)"

    Examples: 122 and 125 also mean an end of sequence and phasing
      | id  | tc2                     |
      | 120 | 120 (last call)         |
      | 122 | 122 (two calls remain)  |
      | 125 | 125 (five calls remain) |

  @DSC-ANSWER-005 @clause:M.493-16/A4/3.2.1.2 @covers:RN-5
  Scenario: The operator can accept on another channel
    When the bench sends "routine call"
    And the operator presses "propose another"
    Then the radio transmits "to ship, tc1 telephony, working another, eos 122 (answer)"

  @DSC-ANSWER-006 @clause:M.493-16/A4/3.2.1.2 @covers:RN-6
  Scenario Outline: Unable to comply is sent with reason <reason>, and the procedure ends
    When the bench sends "routine call"
    And the operator presses "refuse <reason>"
    Then the radio transmits "to ship, category 100 (routine), tc1 104 (unable), tc2 <reason>, eos 122 (answer)"
    And the radio shows "procedures 0"

    Examples:
      | id            | reason                 |
      | no-reason     | 100 (no reason)        |
      | congestion    | 101 (congestion)       |
      | busy          | 102 (busy)             |
      | queue         | 103 (queue)            |
      | barred        | 104 (barred)           |
      | no-operator   | 105 (no operator)      |
      | operator-away | 106 (operator away)    |
      | disabled      | 107 (disabled)         |
      | channel       | 108 (channel unusable) |
      | mode          | 109 (mode unusable)    |

  # The texts leave the telecommand and the time of a refusal open, so each reading passes.
  @DSC-ANSWER-007 @clause:M.493-16/A4/3.2.1.2 @clause:M.493-16/Table-A1-7 @covers:RN-7
  Scenario: A refused position request gives no position
    Given the setting auto-position is "off"
    When the bench sends "position request"
    Then the radio receives the call
    Given the radio offers refuse
    When the operator presses "refuse 100 (no reason)"
    Then the radio transmits "tc1 121 (position) or 104 (unable), message [126 126 126 126 126 126], eos 122 (answer)"
    And the call has "time [126 126] or [88 88] or absent"

  @DSC-ANSWER-008 @clause:M.493-16/A4/3.2.1.2 @covers:RN-8
  Scenario: The acknowledgement can be sent again unchanged
    When the bench sends "routine call"
    And the operator presses "propose another"
    Then the radio transmits "eos 122 (answer)"
    When the operator presses "resend"
    Then the radio transmits "to ship, tc1 unchanged, message unchanged, eos 122 (answer)"

  @DSC-ANSWER-009 @clause:M.493-16/A4/3.2.1.1 @covers:RN-9 @long
  Scenario: The time shown runs from the call, then from the first acknowledgement
    When the bench sends "routine call"
    And the bench waits 3 min
    Then the radio shows "elapsed since bench 1 (the call)"
    When the operator presses "acknowledge"
    Then the radio transmits "eos 122 (answer)"
    When the bench waits 3 min
    And the operator presses "resend"
    Then the radio transmits "eos 122 (answer)"
    And the radio shows "elapsed since radio 1 (the first acknowledgement)"

  @DSC-ANSWER-010 @clause:M.493-16/A1/12.5 @clause:M.493-16/A1/13.5 @covers:RN-10 @band:vhf @option:channel-switching
  Scenario: The radio moves to the proposed channel only once the user has accepted
    Given the setting channel-switching is "on"
    When the operator presses "voice another"
    And the operator presses "end"
    And the bench sends "routine call"
    And the bench waits 30 s
    Then the radio shows "channel not usual"
    When the operator presses "acknowledge"
    Then the radio transmits "eos 122 (answer)"
    When the operator accepts the change of channel, if the radio asks
    Then the radio shows "channel usual"

  @DSC-ANSWER-011 @clause:M.493-16/A1/12.5 @clause:M.493-16/A1/13.5 @covers:RN-11 @band:vhf @option:channel-switching
  Scenario Outline: With switching disabled, <what> leaves the channel alone
    When the operator sets channel-switching to "off"
    And the operator presses "voice another"
    And the operator presses "end"
    And the bench sends "<call>"
    Then the radio receives the call
    When the bench waits 30 s
    Then the radio shows "channel another"

    Examples:
      | id                | what                | call           |
      | an-alert          | an alert            | alert          |
      | an-all-ships-call | a call to all ships | all-ships call |

  @DSC-ANSWER-012 @clause:M.493-16/A1/12.5 @covers:RN-11 @band:vhf @class:A,D @option:channel-switching
  Scenario: A fixed radio shows that switching is disabled
    When the operator sets channel-switching to "off"
    Then the radio shows "notices switching-off"

  @DSC-ANSWER-013 @clause:M.493-16/A1/13.5 @covers:RN-11 @class:H @option:channel-switching @switches-off
  Scenario: A handheld enables switching again at power-on
    When the operator sets channel-switching to "off"
    And the operator presses "power-off"
    And the operator presses "power-on"
    And the bench waits 30 s
    And the bench sends "routine call"
    And the operator presses "acknowledge"
    Then the radio transmits "eos 122 (answer)"
    When the operator accepts the change of channel, if the radio asks
    Then the radio shows "channel usual"

  @DSC-ANSWER-014 @clause:M.493-16/A1/12.11 @covers:RN-12 @band:hf
  Scenario: The radio shows when ACS frequency switching is enabled
    When the operator sets acs-switching to "on"
    Then the radio shows "notices acs-switching"
