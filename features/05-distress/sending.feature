@edition:m493-16 @class:A,D,E,H
Feature: Sending a distress alert

  Background:
    Given the radio's position is "home"

  @DSC-ALERT-001 @clause:M.493-16/A3/3.1 @covers:SD-4
  Scenario Outline: With nothing composed, the alert is undesignated and asks for telephony
    When the operator presses "distress"
    Then the radio transmits "format 112 (alert), from radio, nature 107 (undesignated), position home, time fix, mode <mode>, eos 127 (no answer wanted)" within 2 min

    Examples:
      | id  | tags      | mode            |
      | vhf | @band:vhf | 100 (telephony) |
      | hf  | @band:hf  | 109 (J3E)       |

  @DSC-ALERT-002 @clause:M.493-16/A1/8.1.1 @covers:SD-5
  Scenario Outline: An alert for <what> carries the symbol of that nature
    When the operator sends "alert: nature <symbol>"
    Then the radio transmits "format 112 (alert), nature <symbol>"
    And the call keeps the rules "ecc"

    Examples: Symbol 112 is left out because it denotes an EPIRB emission
      | id            | what                     | symbol                |
      | fire          | fire                     | 100 (fire)            |
      | flooding      | flooding                 | 101 (flooding)        |
      | collision     | collision                | 102 (collision)       |
      | grounding     | grounding                | 103 (grounding)       |
      | listing       | listing                  | 104 (listing)         |
      | sinking       | sinking                  | 105 (sinking)         |
      | adrift        | a ship adrift            | 106 (adrift)          |
      | undesignated  | an undesignated distress | 107 (undesignated)    |
      | abandoning    | abandoning ship          | 108 (abandoning ship) |
      | piracy        | piracy                   | 109 (piracy)          |
      | man-overboard | a man overboard          | 110 (man overboard)   |

  @DSC-ALERT-003 @clause:M.493-16/A3/3.2.1 @covers:SD-5
  Scenario: The operator can enter the position and its time
    When the operator sends "alert: nature 105 (sinking), position 12 34 S 056 43 W, time 09:07"
    Then the radio transmits "position [31 23 40 56 43], time [09 07]"

  @DSC-ALERT-004 @clause:M.493-16/A3/3.1 @covers:SD-2
  Scenario Outline: The distress button works <what>
    When the bench sends "<call>"
    And the operator tries "<key>"
    And the operator presses "distress"
    Then the radio transmits "format 112 (alert), from radio" within 2 min

    Examples:
      | id                | what                           | call                        | key         |
      | a-menu            | in a menu                      | routine call: to other-ship | menu        |
      | speech            | during speech                  | routine call: to other-ship | voice usual |
      | a-received-call   | during a received call         | routine call                | silence     |
      | anothers-distress | during another ship's distress | alert                       | silence     |

  # M.493 has no such rule of its own, but class A meets the requirements of the IMO (A2 §1).
  @DSC-ALERT-005 @clause:IMO-1998/1.3 @covers:SD-3
  Scenario Outline: The button must be held for 3 s
    When the operator presses "distress for 2 s"
    Then the radio transmits nothing
    When the operator presses "distress for 5 s"
    Then the radio transmits "format 112 (alert)" within 2 min

    Examples: The text that was read binds class A only
      | id      | tags                   |
      | class-a | @class:A               |
      | others  | @class:D,E,H @advisory |

  @DSC-ALERT-006 @clause:M.493-16/A1/11.1 @covers:SD-6
  Scenario: A single-frequency attempt is five alerts without gaps
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert)"
    And it is sent 5 times without gaps
    And the call keeps the rules "dots"

  @DSC-ALERT-007 @clause:M.493-16/A1/11.4 @covers:SD-6
  Scenario: The expansion follows the fifth alert, with the fractions of the minutes
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert), expansion home, expanded last"
    And the call keeps the rules "expansion"

  @DSC-ALERT-008 @clause:M.493-16/A3/3.1 @clause:M.493-16/A1/11.1 @covers:SD-4 @covers:SD-7 @band:hf @option:hf
  Scenario: On HF the default attempt covers all six bands
    When the operator presses "distress"
    Then the radio transmits "format 112 (alert)" on each of "2187.5 4207.5 6312 8414.5 12577 16804.5"

  @DSC-ALERT-009 @clause:M.493-16/A1/11.1 @clause:M.493-16/A1/11.4 @covers:SD-7 @band:hf @option:hf
  Scenario: A multi-frequency attempt includes 2187.5 and 8414.5 kHz, with an expansion after each alert
    When the operator sends "alert: method multi, on 2187.5 8414.5 12577"
    Then the radio transmits "format 112 (alert)" on each of "2187.5 8414.5 12577"
    And the call has "expansion home, expanded all"

  @DSC-ALERT-010 @clause:M.493-16/A3/3.2.1 @covers:SD-5 @band:hf @option:hf
  Scenario Outline: The operator can choose a single-frequency attempt on <id> kHz
    When the operator sends "alert: method single, on <id>"
    Then the radio transmits "format 112 (alert), on <id>"

    Examples:
      | id      |
      | 4207.5  |
      | 8414.5  |
      | 16804.5 |

  @DSC-ALERT-011 @clause:M.493-16/A4/3.2.4.2 @covers:SD-8 @long
  Scenario: An attempt that nobody acknowledges is repeated after 3.5 to 4.5 min
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert)"
    And the radio transmits "format 112 (alert), nature unchanged" within 6 min
    And its "wait since the last attempt" is between 210 and 270 s
    And the radio transmits "format 112 (alert)" within 6 min
    And its "wait since the last attempt" is between 210 and 270 s

  @DSC-ALERT-012 @clause:M.541/A1/3.1.3 @covers:SD-9 @advisory @long
  Scenario: The wait between attempts is random
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert)"
    And the radio transmits "format 112 (alert)" within 6 min
    And the radio transmits "format 112 (alert)" within 6 min
    And the radio transmits "format 112 (alert)" within 6 min
    And the waits between them differ

  @DSC-ALERT-013 @clause:M.493-16/A4/3.2.4.2 @covers:SD-10 @long
  Scenario: A repeat carries the position of the moment, and its time
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert), position home"
    Given the radio's position is "moved at 14:40"
    Then the radio transmits "format 112 (alert), position moved, time fix" within 6 min

  @DSC-ALERT-014 @clause:M.493-16/A4/3.2.4.3 @clause:M.493-16/A4/3.3.3 @covers:SD-11
  Scenario Outline: The operator cannot <what>
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert)"
    And the radio refuses "<id>"
    And the radio shows "active radio, stage waiting"

    Examples:
      | id   | what                                |
      | end  | end an unacknowledged alert         |
      | hold | put an unacknowledged alert on hold |

  @DSC-ALERT-015 @clause:M.493-16/A4/3.1.9 @covers:SD-11 @long
  Scenario: An unacknowledged alert does not time out
    Given the setting timeout is "5"
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert)"
    And the radio transmits "format 112 (alert)" within 6 min
    And the radio transmits "format 112 (alert)" within 6 min

  @DSC-ALERT-016 @clause:M.493-16/A4/3.2.4.2 @covers:SD-12 @covers:SD-13 @long
  Scenario: A distress acknowledgement stops the repeats
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert)"
    When the bench sends "answer"
    Then the radio transmits nothing for 10 min

  @DSC-ALERT-017 @clause:M.493-16/A4/3.2.4.6 @covers:SD-12 @band:hf @option:hf @long
  Scenario: The acknowledgement is heard on another distress frequency
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert)"
    When the bench sends "answer: on 12577"
    Then the radio transmits nothing for 6 min

  @DSC-ALERT-018 @clause:M.493-16/A4/3.2.4.2 @covers:SD-14 @long
  Scenario Outline: The repeats go on after <what>
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert)"
    When the bench sends "<call>"
    Then the radio goes on to transmit "format 112 (alert), from radio" within 6 min

    Examples:
      | id           | what                                    | call                                                                                  |
      | other-ship   | the acknowledgement of another ship     | answer: casualty other-ship                                                           |
      | digit-off    | an acknowledgement with one digit wrong | answer: casualty radio with digit 9 off                                               |
      | unrelated    | an unrelated call                       | routine call                                                                          |
      | relayed      | a relay of the alert                    | all-ships relay: casualty radio, nature 107 (undesignated), position home, time 14:30 |
      | other-answer | the acknowledgement of a test call      | test call: eos 122 (answer), dots 200                                                 |
      | other-cancel | another ship's cancel                   | cancel                                                                                |

  @DSC-ALERT-019 @clause:M.493-16/A4/3.2.4.3 @covers:SD-15
  Scenario: The operator can send the alert again at once
    When the operator sends "alert: nature 102 (collision)"
    Then the radio transmits "format 112 (alert)"
    When the operator presses "resend"
    Then the radio transmits "format 112 (alert), nature 102 (collision)"

  @DSC-ALERT-020 @clause:M.493-16/A4/3.2.4.3 @covers:SD-15 @long
  Scenario: The operator can pause the countdown
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert)"
    When the operator presses "pause"
    Then the radio transmits nothing for 6 min

  @DSC-ALERT-021 @clause:M.493-16/A4/3.2.4.3 @covers:SD-15 @band:hf @option:hf
  Scenario: On HF the operator can change the frequency for the next attempt
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert)"
    When the operator prepares "alert: method single, on 6312"
    And the operator presses "resend"
    Then the radio transmits "format 112 (alert), on 6312"

  @DSC-ALERT-022 @clause:M.493-16/A4/3.2.4.1 @covers:SD-16 @long
  Scenario: The display counts down to the next attempt
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert)"
    When the bench waits 1 min
    Then the next attempt comes when the countdown says

  @DSC-ALERT-023 @clause:M.493-16/A4/3.2.4.1 @covers:SD-16 @long
  Scenario: The time since the acknowledgement is shown, and a second one does not reset it
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert)"
    When the bench waits 2 min
    And the bench sends "answer"
    And the bench waits 3 min
    And the bench sends "same"
    Then the radio shows "stage acknowledged, elapsed since bench 1 (the first acknowledgement)"

  @DSC-ALERT-024 @clause:M.493-16/A4/3.1.3 @covers:SD-17
  Scenario: The radio tunes itself for the distress traffic
    When the operator presses "voice usual"
    And the operator sends "alert"
    Then the radio transmits "format 112 (alert)"
    When the bench sends "answer"
    And the bench waits 30 s
    Then the radio shows "channel distress"

  @DSC-ALERT-025 @clause:M.493-16/A1/11.1 @covers:SD-7 @band:hf @option:hf
  Scenario: The operator cannot leave 2187.5 or 8414.5 kHz out of a multi-frequency attempt
    When the operator tries to prepare "alert: method multi, on 4207.5 12577"
    And the operator presses "distress"
    Then the radio transmits "format 112 (alert)" on each of "2187.5 8414.5 or more"

  @DSC-ALERT-026 @clause:M.493-16/A4/3.3.3 @covers:SD-11
  Scenario: The operator cannot turn from an unacknowledged alert to another procedure
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert)"
    When the bench sends "urgency call"
    Then the radio refuses "select ship"
    And the radio shows "active radio, stage waiting"
