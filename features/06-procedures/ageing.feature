@edition:m493-16 @class:A,D,E @long
Feature: A position through the day

  @DSC-POS-011 @clause:M.493-16/A1/12.7 @clause:M.493-16/A1/8.1.2 @covers:POS-5 @covers:POS-7 @sweep
  Scenario Outline: <age> after a fix shortly before midnight, an alert has <what>
    Given the radio's position is "home at 23:55"
    When the position feed stops
    And the bench waits <age>
    And the operator sends "alert"
    Then the radio transmits "format 112 (alert), <sent>"

    Examples: A clock that counts only the time of day takes the second for ten minutes
      | id        | age      | what        | sent                                    |
      | next-day  | 10 min   | that fix    | position home, time fix, expansion home |
      | day-after | 1450 min | no position | position unknown                        |

  @DSC-POS-012 @clause:M.493-16/A1/12.7 @covers:POS-3 @covers:POS-5 @covers:POS-7 @sweep
  Scenario: A new fix starts the ageing again, and the reminder comes a second time
    Given the radio's position is "home"
    When the position feed stops
    And the bench waits 20 h
    And the operator tries "silence"
    Given the radio's position is "home at 10:31"
    When the position feed stops
    And the bench waits 4 h
    Then the radio shows "notices position"
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert), position home, time fix"

  @DSC-POS-013 @clause:M.493-16/A1/12.7 @covers:POS-3 @covers:POS-5 @covers:POS-7
  Scenario: A position that was entered by hand is sent with its time, and ages like any other
    Given the setting auto-position is "on"
    And the radio has no position
    When the operator enters the position "12 34 S 056 43 W at 09:07"
    And the bench waits 4 h
    Then the radio shows "notices position"
    When the bench sends "position request"
    Then the radio transmits "position 12 34 S 056 43 W, time 09:07"
    When the bench waits 1171 min
    And the operator sends "alert"
    Then the radio transmits "format 112 (alert), position unknown"

  @DSC-POS-014 @clause:M.493-16/A1/12.7 @covers:POS-4 @covers:POS-5 @covers:AF-5 @sweep
  Scenario: An erased position is gone for every purpose, and the next fix is taken
    Given the setting auto-position is "on"
    And the radio's position is "home"
    When the position feed stops
    And the bench waits 1411 min
    Then the radio shows "own-position unknown, notices position"
    When the bench sends "position request"
    Then the radio transmits "tc1 121 (position), position not home"
    When the bench sends "area relay: area 30S 60W 5x9, position 32 00 S 055 00 W"
    Then the radio shows "sound two-tone"
    Given the radio's position is "moved at 14:05"
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert), position moved, time fix"

  @DSC-POS-015 @clause:M.493-16/A1/12.7 @covers:POS-5 @option:position-input @sweep
  Scenario: A receiver that has lost its fix does not keep the position young
    Given the radio's position is "home"
    When the position feed stops
    And the bench waits 23 h
    Given the position feed is "position home, time 13:30, date 2026-06-16, status invalid"
    When the position feed stops
    And the bench waits 31 min
    And the operator sends "alert"
    Then the radio transmits "format 112 (alert), position unknown"

  @DSC-POS-016 @clause:M.493-16/A1/12.7 @clause:M.493-16/A1/8.1.2 @covers:POS-5 @switches-off @sweep
  Scenario: A position also ages while the radio is switched off
    Given the radio's position is "home"
    When the position feed stops
    And the bench waits 20 h
    And the operator presses "power-off"
    And the bench waits 4 h
    And the operator presses "power-on"
    And the bench waits 30 s
    And the operator sends "alert"
    Then the radio transmits "format 112 (alert), position unknown"

  @DSC-POS-017 @clause:M.493-16/A1/12.7 @covers:POS-4 @switches-off
  Scenario: Entering a position by hand ends the reminder
    Given the radio has no position
    When the operator presses "power-off"
    And the operator presses "power-on"
    And the bench waits 10 min
    And the operator enters the position "35 06 N 129 04 E at 14:30"
    Then the radio shows "notices not position, source manual"

  @DSC-POS-018 @clause:M.493-16/A1/12.7 @covers:POS-1 @covers:POS-2 @option:internal-gnss @option:position-input @sweep
  Scenario: The radio goes back to the outside data when that returns, and falls back a second time
    Given the setting auto-position is "on"
    And the radio's own receiver has the fix "34 36.2500 S 058 22.0500 W at 23:55"
    When the bench waits 10 min
    And the bench sends "position request"
    Then the radio transmits "position 34 36.2500 S 058 22.0500 W, time fix"
    Given the position feed is "position home, time 00:06"
    When the bench waits 1 min
    Then the radio shows "source external, own-position home"
    When the position feed stops
    And the radio's own receiver has the fix "moved at 00:08"
    And the bench waits 10 min
    Then the radio shows "source internal, own-position moved"
