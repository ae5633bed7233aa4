@edition:m493-16
Feature: The radio's own position

  @DSC-POS-004 @clause:M.493-16/A1/12.7 @covers:POS-2 @covers:POS-8 @class:A,D,E
  @option:internal-gnss @option:position-input @long
  Scenario Outline: The radio falls back to its own receiver once the outside data is <id>
    Given the setting auto-position is "on"
    And the radio's position is "home"
    When the position feed <loss>
    And the radio's own receiver has the fix "moved at 14:31"
    And the bench waits 10 min
    Then the radio shows "source internal"
    When the bench sends "position request"
    Then the radio transmits "position moved"

    Examples:
      | id      | loss                               |
      | invalid | is "position home, status invalid" |
      | missing | stops                              |

  @DSC-POS-005 @clause:M.493-16/A1/12.7 @covers:POS-3 @long @class:A,D,E @switches-off
  Scenario: A radio that starts without a position reminds the operator
    Given the radio has no position
    When the operator presses "power-off"
    And the operator presses "power-on"
    And the bench waits 10 min
    Then the radio shows "notices position"

  @DSC-POS-006 @clause:M.493-16/A1/12.7 @covers:POS-3 @covers:POS-4 @long @class:A,D,E
  Scenario: The reminder comes before the position is 4 h old, and stays until it is updated
    Given the radio's position is "home"
    When the position feed stops
    And the bench waits 4 h
    Then the radio shows "notices position"
    When the operator tries "silence"
    And the bench waits 10 min
    Then the radio shows "notices position"
    Given the radio's position is "moved at 18:45"
    Then the radio shows "notices not position"

  @DSC-POS-007 @clause:M.493-16/A1/12.7 @covers:POS-5 @long @class:A,D,E
  Scenario: A position that is more than 23.5 h old is erased
    Given the radio's position is "home"
    When the position feed stops
    And the bench waits 1411 min
    And the operator sends "alert"
    Then the radio transmits "format 112 (alert), position [99 99 99 99 99]"

  @DSC-POS-008 @clause:M.493-16/A1/12.7 @clause:M.493-16/A1/8.1.3 @covers:POS-6 @covers:POS-7 @long @class:A,D,E
  Scenario Outline: After <age> the last position is still sent, with its own time
    Given the radio's position is "home"
    When the position feed stops
    And the bench waits <age>
    And the operator sends "alert"
    Then the radio transmits "format 112 (alert), position home, time fix"

    Examples:
      | id     | age      |
      | recent | 10 min   |
      | stale  | 5 h      |
      | last   | 1400 min |

  @DSC-POS-009 @clause:M.493-16/A1/12.7 @covers:POS-8 @option:position-input @class:A,D,E
  Scenario: The position and its source are shown
    Given the radio has no position
    When the operator sets position to "12 34 S 056 43 W 09:07"
    Then the radio shows "own-position 12 34 S 056 43 W, source manual"
    Given the radio's position is "home"
    Then the radio shows "own-position home, source external"

  # A1 §12.7 is for fixed radios, but A1 §8.1.2 binds a handheld too.
  @DSC-POS-010 @clause:M.493-16/A1/8.1.2 @covers:POS-5 @class:H @long @approval
  Scenario: A handheld does not send a position that is more than 23.5 h old
    Given the radio's position is "home"
    When the position feed stops
    And the bench waits 1411 min
    And the operator sends "alert"
    Then the radio transmits "format 112 (alert), position [99 99 99 99 99]"
