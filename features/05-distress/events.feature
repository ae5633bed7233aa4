@edition:m493-16 @class:A,D,E,H @receive-only
Feature: One distress after another

  Background:
    Given the radio's position is "home"

  @DSC-EVENT-001 @clause:M.493-16/Table-A1-4.11 @covers:TA-6
  Scenario Outline: <what> is received with an expansion
    When the bench sends "<call>, position near, expansion near"
    Then the radio receives the call

    Examples:
      | id               | tags                        | what                                 | call                                           |
      | ack              |                             | A distress acknowledgement           | distress acknowledgement: nature 105 (sinking) |
      | cancel           |                             | A self-cancel                        | cancel: nature 105 (sinking)                   |
      | individual-relay | @class:A,D,E                | A relay to the radio                 | individual relay: nature 105 (sinking)         |
      | area-relay       | @class:A,D,E @sweep         | A relay to an area                   | area relay: nature 105 (sinking)               |
      | all-ships-relay  | @class:A,D,E @sweep         | A relay to all ships                 | all-ships relay: nature 105 (sinking)          |
      | relay-ack        | @class:A,D,E @sweep         | A relay acknowledgement to all ships | all-ships relay: eos 122 (answer)              |
      | device-relay     | @class:A,D @band:vhf @sweep | A man-overboard device's relay       | device relay: time 14:28                       |

  @DSC-EVENT-002 @clause:M.493-16/A1/12.1.2 @clause:M.493-16/A1/13.1.2 @covers:AL-1 @band:vhf
  Scenario Outline: <what> sounds the two-tone alarm
    When the bench sends "<call>"
    Then the radio shows "sound two-tone"

    Examples:
      | id          | tags                      | what                                           | call                                                                   |
      | alert       |                           | A man-overboard device's alert                 | device alert                                                           |
      | first-alert | @sweep                    | A device's first alert, which has no position, | device alert: position unknown, time unknown                           |
      | relay       | @class:A,D                | A device's relay to its ship                   | device relay                                                           |
      | group-relay | @class:A,D @option:groups | A device's relay to its group                  | device relay: format 114 (group), to group, eos 127 (no answer wanted) |

  @DSC-EVENT-003 @clause:M.493-16/A4/3.2.3.6 @clause:M.493-16/A4/3.2.3.7 @covers:RD-9 @band:vhf @class:A,D
  Scenario Outline: Relays to <what> from several man-overboard devices are one event
    When the bench sends "<call>"
    And the bench sends "same: from other-device, casualty other-device"
    Then the radio shows "procedures 1"

    Examples:
      | id    | tags           | what      | call                                                                   |
      | ship  |                | the ship  | device relay                                                           |
      | group | @option:groups | its group | device relay: format 114 (group), to group, eos 127 (no answer wanted) |

  @DSC-EVENT-004 @clause:M.493-16/A4/3.1.1 @clause:M.493-16/A4/2.8 @covers:AL-4 @covers:RD-2
  Scenario Outline: After <what> alarms anew
    When the bench sends "<first>"
    And the operator presses "silence"
    And the bench sends "<second>"
    Then the radio shows "sound <sound>"

    Examples:
      | id                   | tags                | what                                                    | first                             | second                                  | sound        |
      | other-ship           |                     | one alert, another ship's                               | alert                             | alert: from other-ship                  | two-tone     |
      | digit-off            | @sweep              | one alert, that of a ship with nearly the same identity | alert                             | alert: from casualty with digit 9 off   | two-tone     |
      | other-nature         | @sweep              | one alert, the same ship's for another distress         | alert                             | alert: nature 105 (sinking)             | two-tone     |
      | same-caller          | @sweep              | a ship's urgency call, its alert                        | urgency call                      | alert: from ship                        | two-tone     |
      | ships-man-overboard  | @sweep              | a ship's alert for a man overboard, another ship's      | alert: nature 110 (man overboard) | same: from other-ship                   | two-tone     |
      | individual-relay     | @class:A,D,E @sweep | a relay to an area, the same relay to the radio         | area relay                        | individual relay                        | two-tone     |
      | ack                  |                     | an alert, its acknowledgement                           | alert                             | distress acknowledgement                | distress-ack |
      | relay-ack            | @class:A,D,E @sweep | a relay, its acknowledgement                            | all-ships relay                   | same: eos 122 (answer), from other-ship | distress-ack |
      | urgency              |                     | one urgency call, another ship's                        | urgency call                      | urgency call: from other-ship           | urgency      |
      | urgency-after-safety | @sweep              | a ship's safety call, its urgency call                  | safety call                       | urgency call                            | urgency      |

  @DSC-EVENT-005 @clause:M.493-16/A4/3.1.1 @clause:M.493-16/A1/12.1.4 @clause:M.493-16/A1/13.1.4 @covers:AL-4
  Scenario Outline: <what> does not alarm again
    When the bench sends "<call>"
    And the bench sends "<between>"
    And the operator presses "silence"
    And the operator tries "silence"
    And the bench sends "<call>"
    Then the radio shows "sound indication"

    Examples:
      | id           | tags                | what                                                | call                     | between                  |
      | ack          |                     | A repeated acknowledgement                          | distress acknowledgement | same                     |
      | interleaved  | @sweep              | An alert that is repeated after another ship's      | alert                    | alert: from other-ship   |
      | acknowledged | @sweep              | An alert that is repeated after its acknowledgement | alert                    | distress acknowledgement |
      | relay        | @class:A,D,E @sweep | A repeated relay to the radio                       | individual relay         | same                     |

  @DSC-EVENT-006 @clause:M.493-16/A1/12.1.1 @clause:M.493-16/A1/12.1.2 @covers:AL-2 @class:A,D,E @long
  Scenario Outline: <what> goes on until it is silenced
    When the bench sends "<first>"
    And the bench sends "<second>"
    And the bench waits 6 min
    Then the radio shows "sound <sound>"

    Examples:
      | id           | tags   | what                                                      | first                    | second      | sound        |
      | attempt      | @sweep | The alarm for an attempt and its repeat                   | alert: times 5           | alert       | two-tone     |
      | safety-call  |        | The distress alarm, though a safety call follows,         | alert                    | safety call | two-tone     |
      | over-urgency | @sweep | The distress alarm that takes over from the urgency alarm | urgency call             | alert       | two-tone     |
      | urgency      | @sweep | The urgency alarm                                         | urgency call             | same        | urgency      |
      | ack          | @sweep | The acknowledgement alarm                                 | distress acknowledgement | same        | distress-ack |

  @DSC-EVENT-007 @clause:M.493-16/A4/3.1.1 @covers:AL-4
  Scenario: A ship that has cancelled its alert can raise the alarm again
    When the bench sends "alert"
    And the bench sends "cancel"
    And the operator presses "silence"
    And the operator presses "end"
    And the bench sends "alert: time 14:29"
    Then the radio shows "sound two-tone, stage received"

  @DSC-EVENT-008 @clause:M.493-16/A4/2.8 @clause:M.493-16/A4/3.1.5 @covers:RD-2 @covers:MP-1
  Scenario Outline: <what> leaves the distress in hand open
    When the bench sends "alert"
    And the bench sends "<call>"
    Then the radio shows "active casualty, stage received"
    When the bench sends "distress acknowledgement"
    Then the radio shows "active casualty, stage acknowledged"

    Examples:
      | id     | tags                | what                                | call                                                         |
      | ack    |                     | The acknowledgement of another ship | distress acknowledgement: casualty casualty with digit 9 off |
      | cancel | @sweep              | Another ship's cancel               | cancel: from other-ship, casualty other-ship                 |
      | relay  | @class:A,D,E @sweep | A relay of it                       | area relay                                                   |

  @DSC-EVENT-009 @clause:M.493-16/A1/8.6 @covers:SC-10 @sweep
  Scenario Outline: An acknowledgement is no cancel if its sender differs from the ship in distress in digit <id>
    When the bench sends "alert"
    And the bench sends "distress acknowledgement: from casualty with digit <id> off"
    Then the radio shows "kind distress-ack"

    Examples:
      | id |
      | 1  |
      | 9  |

  @DSC-EVENT-010 @clause:M.493-16/A1/12.3 @clause:M.493-16/A1/13.3 @covers:GEN-6
  Scenario Outline: Nothing of an earlier call is shown with <what>
    When the bench sends "<first>"
    And the bench sends "<second>"
    Then the radio shows "<shown>"

    Examples:
      | id              | tags   | what                           | first                 | second                                                 | shown                                                |
      | no-position     |        | an alert that has no position  | alert                 | alert: from other-ship, position unknown, time unknown | caller other-ship, position unknown, time unknown    |
      | other-expansion | @sweep | an alert that has no expansion | alert: expansion near | alert: from other-ship, position moved                 | caller other-ship, position exactly 35 21 N 129 33 E |
      | own-expansion   | @sweep | a repeat that has no expansion | alert: expansion near | alert: position moved, time 14:29                      | position exactly 35 21 N 129 33 E                    |
      | no-channel      | @sweep | a call that names no channel   | safety call           | safety call: from other-ship, working none             | caller other-ship, working none                      |

  @DSC-EVENT-011 @clause:M.493-16/A1/12.1.8 @covers:AL-6 @class:A,D,E @sweep
  Scenario Outline: Within the hour, <what>
    When the bench sends "area relay"
    And the operator presses "silence"
    And the operator presses "end"
    And the bench sends "area relay: casualty other-ship"
    Then the radio shows "sound two-tone"
    When the operator presses "silence"
    And the operator presses "end"
    And the bench sends "<call>"
    Then the radio shows "sound <sound>"

    Examples:
      | id           | what                                                | call                             | sound        |
      | again        | a relay is known again after another                | area relay                       | not two-tone |
      | other-sender | the same relay from another station does not alarm  | area relay: from ship            | not two-tone |
      | other-nature | a relay of another distress of the same ship alarms | area relay: nature 105 (sinking) | two-tone     |

  @DSC-EVENT-012 @clause:M.493-16/A4/3.3.1 @clause:M.493-16/A1/12.1.2 @covers:MP-3 @covers:AL-1 @sweep
  Scenario Outline: After <count> <what> from different stations, an alert still alarms and is shown
    When the bench sends "<call>" from <count> different stations
    And the operator presses "silence"
    And the bench sends "alert: nature 105 (sinking)"
    Then the radio shows "sound two-tone"
    And the radio shows the call
    When the operator presses "select casualty"
    Then the radio shows "active casualty"

    Examples: More than a radio has procedures, and more than its log need hold
      | id         | tags      | count | what         | call        |
      | calls      |           | 12    | safety calls | safety call |
      | vhf-alerts | @band:vhf | 66    | alerts       | alert       |
      | hf-alerts  | @band:hf  | 22    | alerts       | alert       |

  # An alert goes out as soon as the channel is free (A4 §3.1.8).
  @DSC-EVENT-013 @clause:M.493-16/A1/3.3 @covers:R3
  Scenario Outline: An alert is received straight after <what>
    When the bench sends "<first>" and straight after it "alert"
    Then the radio shows the call
    And the radio shows "sound two-tone, procedures <count>"

    Examples:
      | id          | tags   | what                                  | first                                                   | count |
      | other-call  |        | a call to another station             | safety call: to other-ship                              | 1     |
      | other-alert |        | another ship's alert                  | alert: from other-ship                                  | 2     |
      | expansion   | @sweep | the expansion of another ship's alert | alert: from other-ship, position moved, expansion moved | 2     |

  @DSC-EVENT-014 @clause:M.493-16/A1/1.6.2 @covers:ER-10
  Scenario: Two alerts that are damaged in different places are read as one whole alert
    When the bench sends "alert" with "both from 2 destroyed, both position 2 destroyed"
    And the bench sends "alert" with "both from 4 destroyed, both position 4 destroyed"
    Then the radio shows "procedures 1, caller casualty, position near"

  @DSC-EVENT-015 @clause:M.493-16/A1/1.6.2 @clause:M.493-16/A4/3.1.7 @covers:ER-10 @sweep
  Scenario: A whole alert puts a damaged one right
    When the bench sends "alert" with "both from 2 destroyed, both from 3 destroyed"
    And the bench sends "alert"
    Then the radio shows "procedures 1, caller casualty, active casualty"

  @DSC-EVENT-016 @clause:M.493-16/A1/12.1.1 @clause:M.493-16/A4/3.1.7 @covers:ER-5 @class:A,D,E @long @sweep
  Scenario: The alarm for a whole alert goes on, though one for a damaged alert came before it
    When the bench sends "alert: from other-ship" with "both from 2 destroyed, both from 3 destroyed"
    And the bench sends "alert"
    And the bench waits 11 min
    Then the radio shows "sound two-tone"

  @DSC-EVENT-017 @clause:M.493-16/A4/3.2.3.1 @covers:RD-1 @long @sweep
  Scenario: A distress on hold keeps its own time, also beyond the hour
    Given the setting timeout is "off"
    When the bench sends "alert: from other-ship"
    And the bench waits 5 min
    And the bench sends "alert"
    And the bench waits 65 min
    And the operator presses "select casualty"
    Then the radio shows "elapsed since bench 2 (the second alert)"
