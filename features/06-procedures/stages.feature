@edition:m493-16 @class:A,D,E,H @sweep
Feature: What each stage shows, offers and leaves behind

  Background:
    Given the radio's position is "home"

  @DSC-STAGE-001 @clause:M.493-16/A4/3.1.4 @clause:M.493-16/A4/3.2.1.2 @covers:MP-8
  Scenario Outline: After <what>, only the options that fit are offered
    Given the setting auto-test is "off"
    And the setting auto-position is "off"
    When the bench sends "<call>"
    And the operator reads the whole display
    Then the radio shows "options end, options not cancel, <options>"

    Examples:
      | id             | tags           | what                                  | call             | options                                                           |
      | test           |                | a test call                           | test call        | options acknowledge, options not propose, options not refuse      |
      | position       | @class:A,D,E   | a position request                    | position request | options not propose                                               |
      | group          | @option:groups | a group call                          | group call       | options not acknowledge, options not propose, options not refuse  |
      | alert          | @class:A       | an alert                              | alert            | options not propose, options not refuse                           |
      | alert-no-relay | @class:D,E,H   | an alert that the class cannot answer | alert            | options not acknowledge, options not relay, options not relay-for |

  @DSC-STAGE-002 @clause:M.493-16/A4/3.1.4 @clause:M.493-16/A4/3.2.2.2 @covers:MP-8
  Scenario Outline: Having sent <what>, the radio offers to send it again, and no answer to it
    When the operator sends "call: <call>, working usual"
    Then the radio transmits "from radio"
    When the operator reads the whole display
    Then the radio shows "stage <stage>, options resend, options end, options not acknowledge, options not cancel"

    Examples:
      | id         | what               | call                               | stage   |
      | individual | an individual call | format 120 (individual), to ship   | waiting |
      | group      | a group call       | format 114 (group), to other-group | sent    |

  @DSC-STAGE-003 @clause:M.493-16/A4/3.1.2 @clause:M.493-16/A4/3.2.4.3 @covers:MP-8
  Scenario: An alert that is begun from the menu is shown, with its options, in each of its stages
    When the operator tries "menu"
    And the operator sends "alert"
    Then the radio transmits "format 112 (alert)"
    When the operator reads the whole display
    Then the radio shows "stage waiting, options resend, options pause, options cancel, options not end"
    When the operator presses "pause"
    And the operator reads the whole display
    Then the radio shows "stage paused, options resend, options cancel, options not end"
    When the bench sends "answer"
    And the operator reads the whole display
    Then the radio shows "stage acknowledged, options end"

  @DSC-STAGE-004 @clause:M.493-16/A4/3.2.4.4 @covers:SC-8 @long
  Scenario: Once a cancel has gone out, there is no way back to the alert
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert)"
    When the operator presses "cancel first"
    Then the radio transmits "format 116 (all ships), tc1 110 (distress acknowledgement)"
    When the operator reads the whole display
    And the operator tries "back"
    Then the radio transmits nothing for 6 min

  @DSC-STAGE-005 @clause:M.493-16/A4/3.1.1 @covers:AL-1 @long
  Scenario Outline: Once the procedure for <what> is ended, nothing of it sounds later
    Given the setting timeout is "5"
    When the bench sends "<call>"
    And the operator presses "silence"
    And the operator presses "end"
    And the operator tries "silence"
    And the bench waits 285 s
    Then the radio shows "sound none, notices not timeout"
    When the bench waits 30 s
    Then the radio shows "sound none, stage standby"

    Examples:
      | id    | what           | call         |
      | call  | a routine call | routine call |
      | alert | an alert       | alert        |

  @DSC-STAGE-006 @clause:M.493-16/A4/2.3 @covers:AL-1 @long
  Scenario: The indication for a call that comes again after its answer lasts its full time
    When the bench sends "routine call"
    And the operator presses "acknowledge"
    Then the radio transmits "to ship, eos 122 (answer)"
    When the bench waits 4 min
    And the bench sends "routine call"
    And the bench lets the radio go on for 2 min
    Then the radio shows "sound indication" for the next 150 s

  @DSC-STAGE-007 @clause:M.493-16/A4/3.2.3.5 @covers:RD-11 @class:A @band:hf @option:watch-8414.5
  Scenario: Tuning that was announced is dropped when the operator acknowledges the distress
    When the bench sends "alert"
    And the bench waits 30 s
    And the bench sends "alert: on 8414.5"
    Given the radio offers acknowledge
    When the operator presses "acknowledge" within 8 s
    And the bench lets the radio go on for 1 min
    Then the radio shows "channel 2182"

  @DSC-STAGE-008 @clause:M.493-16/A4/3.1.5 @covers:MP-1 @class:A,D,E @option:automatic-service
  Scenario Outline: <what> from the same station has a procedure of its own
    When the bench sends "<first>: from coast"
    And the bench sends "<second>: from coast"
    Then the radio shows "procedures at least 2"

    Examples:
      | id        | what                                                 | first          | second         |
      | ordinary  | After an automatic service call, an ordinary one     | automatic call | routine call   |
      | automatic | After an ordinary call, one of the automatic service | routine call   | automatic call |

  @DSC-STAGE-009 @clause:M.493-16/A3/3.1 @covers:SD-2 @class:A,E @band:hf
  Scenario: After an area call that had no position for its centre, the distress button works
    Given the radio has no position
    When the operator tries to prepare "call: format 102 (area), range 500, category 108 (safety), working distress"
    And the operator tries "send"
    And the bench lets the radio go on for 45 s
    And the operator sends "alert"
    Then the radio transmits "format 112 (alert)"

  # The standard does not say whether the second alert is a procedure of its own.
  @DSC-STAGE-010 @clause:M.493-16/A4/3.2.4.4 @covers:SC-6 @class:A,E @band:hf @option:hf @advisory
  Scenario: An alert that a second one has replaced is cancelled with it
    When the operator sends "alert: method single, on 8414.5"
    Then the radio transmits "format 112 (alert), on 8414.5"
    When the operator sends "alert", if the radio offers it
    Then the radio transmits "format 112 (alert), on 2187.5"
    When the operator presses "cancel all"
    Then the radio cancels its alert wherever it went out

  @DSC-STAGE-011 @clause:M.493-16/A4/3.1.5 @clause:M.493-16/A4/2.23 @covers:MP-1 @class:A
  Scenario: The acknowledgement of another ship's distress does not complete a relay
    When the bench sends "alert"
    And the operator sends "relay: format 120 (individual), to coast"
    Then the radio transmits "to coast, tc1 112 (relay)"
    When the bench sends "answer: casualty other-ship"
    Then the radio shows "active casualty, stage waiting"

  @DSC-STAGE-012 @clause:M.493-16/A4/3.3.3 @covers:MP-4
  Scenario: A call to a station leaves that station's own call on hold
    When the bench sends "routine call"
    And the operator presses "hold"
    And the operator sends "call: format 120 (individual), to ship, category 108 (safety), tc1 118 (test)"
    Then the radio transmits "to ship, tc1 118 (test)"
    And the radio shows "procedures 2"

  @DSC-STAGE-013 @clause:M.493-16/A4/3.2.1.2 @covers:RN-3 @class:A
  Scenario: A call that names no channel is not accepted in another mode without one
    Given the radio is heard to transmit
    When the bench sends "routine call: working none"
    And the operator tries "propose-mode 106"
    Then the radio does not transmit "tc1 106 (data), message [126 126 126 126 126 126]"

  @DSC-STAGE-014 @clause:M.493-16/A4/3.4 @covers:MP-9
  Scenario: A warning comes before the traffic after the radio's own call is ended
    When the operator sends "call: format 120 (individual), to ship, working usual"
    Then the radio transmits "to ship"
    When the bench sends "answer"
    And the operator accepts the change of channel, if the radio asks
    Then the radio warns before "end"

  @DSC-STAGE-015 @clause:M.493-16/A4/3.1.7 @covers:ER-5 @class:A,D,E @long
  Scenario: The alarm for two damaged alerts stops by itself too
    When the bench sends "alert" with "both from 4 destroyed, both from 5 destroyed"
    And the bench sends "alert: from other-ship, nature 105 (sinking)" with "both from 2 destroyed, both from 3 destroyed"
    And the bench waits 11 min
    Then the radio shows "sound not two-tone"
    When the bench sends "alert: from random"
    Then the radio shows "sound two-tone"

  @DSC-STAGE-016 @clause:M.493-16/A4/3.2.3.3 @covers:RD-6 @class:A
  Scenario: The acknowledgement stays on offer after a repeat with a wrong ECC
    When the bench sends "alert"
    And the bench sends "alert" with "both ecc wrong"
    Then the radio shows "options acknowledge"

  @DSC-STAGE-017 @clause:M.493-16/A4/2.3 @covers:AL-1 @long
  Scenario: The indication for a call that comes again after it was silenced lasts its full time
    When the bench sends "routine call"
    And the operator presses "silence"
    And the bench waits 4 min
    And the bench sends "routine call"
    And the bench waits 2 min
    Then the radio shows "sound indication" for the next 150 s

  @DSC-STAGE-018 @clause:M.493-16/A4/3.1.1 @covers:AL-1 @long
  Scenario: Once the radio's own distress is ended, nothing of it sounds later
    Given the setting timeout is "5"
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert)"
    When the bench sends "answer"
    And the operator presses "silence"
    And the operator presses "end"
    And the operator tries "silence"
    And the bench waits 285 s
    Then the radio shows "sound none, notices not timeout"

  @DSC-STAGE-019 @clause:M.493-16/A4/3.3.4 @covers:AA-4
  Scenario Outline: A <call> is not answered while the radio's own alert is in hand
    Given the setting <setting> is "on"
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert)"
    When the bench sends "<call>"
    Then the radio transmits nothing

    Examples: A procedure on hold has no transmitter (A4 §2.20). A1 §15 excepts the position request of the other classes
      | id       | tags         | call             | setting       |
      | class-a  | @class:A     | test call        | auto-test     |
      | others   | @class:D,E,H | test call        | auto-test     |
      | position | @class:A     | position request | auto-position |

  @DSC-STAGE-020 @clause:M.493-16/A4/3.2.1.2 @covers:RN-3 @band:vhf
  Scenario: A VHF radio does not accept a call for traffic on an MF frequency
    Given the radio is heard to transmit
    When the bench sends "routine call: message [02 04 80 02 04 80]"
    And the operator tries "acknowledge"
    Then the radio does not transmit "tc1 100 (telephony), message [02 04 80 02 04 80]"

  @DSC-STAGE-021 @clause:M.493-16/A4/3.4 @covers:MP-9
  Scenario: A warning comes before a test call is ended unanswered, whoever sent it
    Given the setting auto-test is "off"
    When the bench sends "test call"
    Then the radio warns before "end"
    When the operator presses "confirm"
    And the operator sends "call: format 120 (individual), to ship, category 108 (safety), tc1 118 (test)"
    Then the radio transmits "to ship, tc1 118 (test)"
    And the radio warns before "end"

  # A radio may take no calls while one is being composed. This is then NOT_RUN.
  @DSC-STAGE-022 @clause:M.493-16/A4/3.3.1 @covers:MP-3
  Scenario: A call that was composed before the reserve came into use is not sent either
    When the operator prepares "call: format 120 (individual), to coast, category 108 (safety), tc1 118 (test)"
    And the bench sends "routine call: from random"
    Given the radio offers acknowledge
    When the bench calls until the radio runs no more procedures
    And the operator tries "send"
    Then the radio does not transmit "to coast, tc1 118 (test)"
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert)"

  @DSC-STAGE-023 @clause:M.493-16/A4/3.2.1.2 @covers:RN-1 @class:A @option:groups
  Scenario: A group call is not accepted in another mode
    Given the radio is heard to transmit
    When the bench sends "group call"
    And the operator tries "propose-mode telephony"
    Then the radio transmits nothing

  @DSC-STAGE-024 @clause:M.493-16/A4/3.1.3 @covers:MP-7 @class:A @option:follows-calls
  Scenario: Once its own relay is acknowledged, the radio is tuned for the distress traffic
    When the operator presses "voice usual"
    And the operator presses "end"
    And the operator sends "relay-for: format 120 (individual), to coast"
    Then the radio transmits "to coast, tc1 112 (relay)"
    When the bench sends "answer"
    And the operator accepts the change of channel, if the radio asks
    Then the radio shows "channel distress"

  # Each alarm should go on until it is silenced, and the standard does not say which of two prevails. So these two advise.
  @DSC-STAGE-025 @clause:M.493-16/A4/3.1.1 @covers:AL-1 @advisory
  Scenario: The acknowledgement of a distress sounds its alarm, though that of the alert is still going
    When the bench sends "alert"
    And the bench sends "distress acknowledgement"
    Then the radio shows "sound distress-ack"

  @DSC-STAGE-026 @clause:M.493-16/A4/3.1.1 @covers:AL-1 @advisory
  Scenario: An urgency call does not displace the alarm of an alert
    When the bench sends "alert"
    And the bench sends "urgency call"
    Then the radio shows "sound two-tone"
