@edition:m493-16 @class:A,D,E,H
Feature: An alert through its stages

  Background:
    Given the radio's position is "home"

  # A coast station may key in its acknowledgement by hand (note to Table A1-4.2), so it need not match in full.
  @DSC-ALERT-027 @clause:M.493-16/A1/1.7 @clause:M.493-16/A4/3.2.4.2 @covers:SD-13 @long
  Scenario Outline: An acknowledgement <what> stops the repeats
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert)"
    When the bench sends "answer: <answer>"
    Then the radio shows "stage acknowledged"
    And the radio transmits nothing for 5 min

    Examples:
      | id             | tags                           | what                           | answer                         |
      | expansion      | @clause:M.493-16/Table-A1-4.11 | with an expansion              | expansion home                 |
      | from-a-ship    | @sweep                         | from a ship                    | from ship                      |
      | other-position |                                | with another position and time | position near, time 14:10      |
      | no-position    | @sweep                         | without position and time      | position unknown, time unknown |

  @DSC-ALERT-028 @clause:M.493-16/A1/1.7 @clause:M.493-16/A4/3.2.4.2 @covers:SD-12 @covers:SD-13 @long
  Scenario Outline: The acknowledgement is taken <what>
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert)"
    When the operator tries "<key>"
    And the bench lets the radio go on for <wait>
    And the bench sends "answer"
    Then the radio shows "stage acknowledged, sound distress-ack"
    And the radio transmits nothing for 5 min

    Examples:
      | id       | tags   | what                                   | key     | wait  |
      | repeated |        | after an automatic repeat              | silence | 330 s |
      | resent   | @sweep | after the alert was sent again by hand | resend  | 90 s  |
      | paused   | @sweep | while the countdown is paused          | pause   | 5 s   |

  @DSC-ALERT-029 @clause:M.493-16/A4/3.2.4.2 @clause:M.493-16/A4/3.3.1 @covers:SD-14 @covers:MP-3 @long @sweep
  Scenario: More calls than the radio can hold do not end its own distress
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert)"
    When the bench sends "alert" from 12 different stations
    Then the radio goes on to transmit "format 112 (alert), from radio" within 6 min
    When the bench sends "answer"
    Then the radio shows "active radio, stage acknowledged"

  @DSC-ALERT-030 @clause:M.493-16/A4/3.2.4.2 @covers:SD-8 @long @sweep
  Scenario Outline: The attempts go on, and each of <count> waits is 3.5 to 4.5 min
    When the operator sends "alert: nature 104 (listing)"
    Then the radio transmits "format 112 (alert)"
    And the radio repeats "format 112 (alert), nature 104 (listing)" <count> times, after 210 to 270 s each

    Examples:
      | id  | tags      | count |
      | vhf | @band:vhf | 34    |
      | hf  | @band:hf  | 17    |

  @DSC-ALERT-031 @clause:M.493-16/A1/11.4 @clause:M.493-16/A4/3.2.4.2 @covers:SD-6 @covers:SD-10 @long
  Scenario: A repeat is a whole attempt, with the expansion of the new position
    When the operator sends "alert: nature 105 (sinking)"
    Then the radio transmits "format 112 (alert)"
    Given the radio's position is "moved at 14:40"
    Then the radio transmits "format 112 (alert), nature 105 (sinking), position moved, expansion moved, expanded last" within 6 min
    And it is sent 5 times without gaps

  @DSC-ALERT-032 @clause:M.493-16/A4/3.2.4.2 @clause:M.493-16/A4/3.2.4.3 @covers:SD-10 @covers:SD-15 @long
  Scenario: An alert that is sent again by hand has the position of the moment, and the repeats go on
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert)"
    Given the radio's position is "moved at 14:40"
    When the operator presses "resend"
    Then the radio transmits "format 112 (alert), position moved, time fix, expansion moved, expanded last"
    And it is sent 5 times without gaps
    And the radio transmits "format 112 (alert), position moved" within 6 min

  @DSC-ALERT-033 @clause:M.493-16/A4/3.2.4.2 @covers:SD-10 @long
  Scenario: A position that comes only after the first attempt goes out with the repeat
    Given the radio has no position
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert), position unknown"
    Given the radio's position is "moved at 14:40"
    Then the radio transmits "format 112 (alert), position moved, time fix, expansion moved" within 6 min

  @DSC-ALERT-034 @clause:M.493-16/A4/3.2.4.2 @clause:M.493-16/A4/3.2.4.3 @covers:SD-8 @covers:SD-13 @long
  Scenario Outline: A second distress, <what>, is repeated until it is acknowledged in its turn
    When the operator sends "alert: nature 105 (sinking)"
    Then the radio transmits "format 112 (alert)"
    When the bench sends "answer"
    And the operator presses "<key>"
    And the bench waits 1 min
    And the operator sends "alert: nature 102 (collision)"
    Then the radio transmits "format 112 (alert), nature 102 (collision)"
    And the radio transmits "format 112 (alert), nature 102 (collision)" within 6 min
    And its "wait since the last attempt" is between 210 and 270 s
    When the bench sends "answer"
    Then the radio shows "stage acknowledged, sound distress-ack"

    Examples:
      | id      | tags   | what                           | key     |
      | ended   |        | after the first was ended      | end     |
      | running | @sweep | while the first is still shown | silence |

  @DSC-ALERT-035 @clause:M.493-16/A3/3.1 @covers:SD-4
  Scenario: The button alone sends the default alert, whatever the last distress was
    When the operator sends "alert: nature 109 (piracy)"
    Then the radio transmits "format 112 (alert)"
    When the bench sends "answer"
    And the operator presses "end"
    And the operator presses "distress"
    Then the radio transmits "format 112 (alert), nature 107 (undesignated)" within 2 min

  @DSC-ALERT-036 @clause:M.493-16/A3/3.1 @covers:SD-2
  Scenario: The distress button works while a call is being composed
    When the operator prepares "call: format 120 (individual), to ship, category 100 (routine), working usual"
    And the operator presses "distress"
    Then the radio transmits "format 112 (alert), nature 107 (undesignated)" within 2 min

  @DSC-ALERT-037 @clause:M.493-16/A3/3.1 @covers:SD-2
  Scenario: The distress button works while a call awaits its answer and a warning is shown
    When the operator sends "call: format 120 (individual), to ship, category 100 (routine), working usual"
    Then the radio transmits "to ship"
    And the radio warns before "end"
    When the operator presses "distress"
    Then the radio transmits "format 112 (alert), nature 107 (undesignated)" within 2 min

  @DSC-ALERT-038 @clause:M.493-16/A3/3.1 @covers:SD-2 @sweep
  Scenario Outline: The distress button works <what>
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert)"
    When the operator presses "<key>"
    And the bench lets the radio go on for 1 min
    And the operator presses "distress"
    Then the radio transmits "format 112 (alert)" within 1 min

    Examples:
      | id           | what                          | key          |
      | paused       | while the countdown is paused | pause        |
      | voice-cancel | during the voice cancel       | cancel first |
      | cancelled    | once an alert is cancelled    | cancel all   |

  @DSC-ALERT-039 @clause:M.493-16/A4/3.2.4.3 @clause:M.493-16/A4/3.1.9 @covers:SD-11 @long
  Scenario: A paused alert neither times out nor can be ended
    Given the setting timeout is "5"
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert)"
    When the operator presses "pause"
    And the bench lets the radio go on for 7 min
    Then the radio refuses "end"
    And the radio shows "active radio"

  @DSC-ALERT-040 @clause:M.493-16/A4/3.2.4.1 @covers:SD-16 @long @sweep
  Scenario: The countdown is right again after a repeat
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert)"
    And the radio transmits "format 112 (alert)" within 6 min
    When the bench waits 20 s
    Then the next attempt comes when the countdown says

  @DSC-ALERT-041 @clause:M.493-16/A4/3.2.4.3 @covers:SD-11 @long
  Scenario: Once acknowledged, the procedure can be ended, and nothing follows
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert)"
    When the bench sends "answer"
    And the operator presses "end"
    Then the radio shows "procedures 0"
    And the radio transmits nothing for 5 min

  @DSC-CANCEL-010 @clause:M.493-16/A4/3.2.4.3 @clause:M.493-16/A4/3.2.4.4 @covers:SC-1 @covers:SC-8 @long
  Scenario Outline: The alert can be cancelled <what>
    When the operator sends "alert: nature 103 (grounding)"
    Then the radio transmits "format 112 (alert)"
    When the operator tries "<key>"
    And the bench lets the radio go on for <wait>
    And the operator presses "cancel all"
    Then the radio transmits "format 116 (all ships), tc1 110 (distress acknowledgement), casualty radio, nature 103 (grounding), position home"
    And the radio transmits nothing for 5 min

    Examples:
      | id       | tags   | what                            | key     | wait  |
      | repeated |        | after an automatic repeat       | silence | 330 s |
      | resent   | @sweep | after it was sent again by hand | resend  | 90 s  |
      | paused   | @sweep | while the countdown is paused   | pause   | 5 s   |

  @DSC-CANCEL-011 @clause:M.493-16/A1/8.6 @covers:SC-2
  Scenario: The cancel is of the radio's own alert, though another's was heard since, and needs no position
    Given the radio has no position
    When the operator sends "alert: nature 103 (grounding)"
    Then the radio transmits "format 112 (alert)"
    When the bench sends "alert"
    And the operator presses "cancel first"
    Then the radio transmits "format 116 (all ships), tc1 110 (distress acknowledgement), casualty radio, nature 103 (grounding), position unknown, time unknown"

  @DSC-CANCEL-012 @clause:M.493-16/A4/3.2.4.2 @clause:M.493-16/A4/3.2.4.4 @covers:SC-2 @covers:SC-8 @long
  Scenario Outline: After a cancel, <what>, a new alert is repeated and can be cancelled in its turn
    When the operator sends "alert: nature 105 (sinking)"
    Then the radio transmits "format 112 (alert)"
    When the operator presses "cancel all"
    Then the radio transmits "format 116 (all ships), tc1 110 (distress acknowledgement), casualty radio"
    When the bench waits 1 min
    And the operator presses "<key>"
    Given the radio's position is "moved at 14:40"
    When the operator sends "alert: nature 102 (collision)"
    Then the radio transmits "format 112 (alert), nature 102 (collision), position moved"
    And the radio transmits "format 112 (alert), nature 102 (collision)" within 6 min
    And its "wait since the last attempt" is between 210 and 270 s
    And the radio warns before "cancel all"
    When the operator presses "confirm"
    Then the radio transmits "format 116 (all ships), tc1 110 (distress acknowledgement), casualty radio, nature 102 (collision), position moved"

    Examples:
      | id      | tags   | what                    | key  |
      | ended   |        | once it is ended        | end  |
      | running | @sweep | while it is still shown | back |

  @DSC-CANCEL-013 @clause:M.493-16/A4/3.2.4.4 @covers:SC-6
  Scenario: The procedure cannot be ended before the voice cancel is made
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert)"
    When the operator presses "cancel first"
    Then the radio transmits "format 116 (all ships), tc1 110 (distress acknowledgement), casualty radio"
    And the radio refuses "end"
    When the operator presses "confirm"
    And the operator presses "end"
    Then the radio shows "procedures 0"

  @DSC-CANCEL-014 @clause:M.493-16/A1/12.12 @covers:SC-9 @class:A,D,E @long @switches-off
  Scenario Outline: Switching off <what> cancels the alert, and it does not come back
    When the operator sends "alert: nature 103 (grounding)"
    Then the radio transmits "format 112 (alert)"
    When the operator tries "<key>"
    And the bench lets the radio go on for <wait>
    And the operator presses "power-off"
    Then the radio transmits "format 116 (all ships), tc1 110 (distress acknowledgement), casualty radio, nature 103 (grounding), position home"
    When the bench waits 10 s
    And the operator presses "power-on"
    Then the radio transmits nothing for 5 min

    Examples:
      | id       | tags   | what                          | key     | wait  |
      | repeated |        | after an automatic repeat     | silence | 330 s |
      | paused   | @sweep | while the countdown is paused | pause   | 5 s   |

  @DSC-CANCEL-015 @clause:M.493-16/A1/12.12 @clause:M.493-16/A1/11.3 @covers:SC-9 @covers:GEN-5 @switches-off
  Scenario: Switching off does not cancel a distress that was acknowledged
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert)"
    When the bench sends "answer"
    Then the radio shows "stage acknowledged"
    When the operator presses "power-off"
    Then the radio transmits nothing

  @DSC-CANCEL-016 @clause:M.493-16/A1/12.12 @clause:M.493-16/A1/11.3 @covers:SC-9 @covers:GEN-5 @switches-off @sweep
  Scenario: Switching off during another ship's distress sends nothing
    Given the radio is heard to transmit
    When the bench sends "alert"
    Then the radio receives the call
    When the operator presses "power-off"
    Then the radio transmits nothing

  @DSC-CANCEL-017 @clause:M.493-16/A4/3.2.4.4 @covers:SC-4 @long @sweep
  Scenario: Once the cancel has begun in the middle of an attempt, no repeat follows
    When the operator sends "alert"
    And the radio begins to transmit
    And the operator presses "cancel all"
    Then the radio cancels its alert wherever it went out
    And the radio transmits nothing for 5 min
