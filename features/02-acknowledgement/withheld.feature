@edition:m493-16 @class:A,D,E,H,coast @test-call
Feature: Automatic answers that must not be given
  The control comes first: a radio may keep the bad call as its active procedure, and then holds back later
  answers. So only the first scenario runs unattended; the others need somebody to reset the radio.

  @DSC-AUTO-003 @clause:M.493-16/A1/10.3 @covers:AA-3 @covers:R6
  Scenario: A test call with a wrong ECC is not answered
    Given the setting auto-test is "on"
    When the bench sends "test call: from other-ship"
    Then the radio transmits "to other-ship, tc1 118 (test), eos 122 (answer)"
    When the bench sends "test call" with "both ecc wrong"
    Then the radio transmits nothing

  @DSC-AUTO-014 @clause:M.493-16/A1/10.3 @covers:AA-3 @covers:R6
  Scenario Outline: A test call with <what> is not answered
    Given the operator presses "reset"
    And the setting auto-test is "on"
    When the bench sends "test call: from other-ship"
    Then the radio transmits "to other-ship, tc1 118 (test), eos 122 (answer)"
    When the bench sends "test call" with "<damage>"
    Then the radio transmits nothing

    Examples:
      | id           | what                        | damage                                       |
      | lost-ecc     | an unreadable ECC           | both ecc destroyed                           |
      | no-ecc       | its ECC cut off             | cut before ecc                               |
      | wrong-caller | a valid but wrong character | both from 3 wrong                            |
      | lost-caller  | two unreadable characters   | both from 2 destroyed, both from 3 destroyed |

  @DSC-AUTO-005 @clause:M.493-16/A1/9 @covers:RN-1
  Scenario: A test acknowledgement is not answered in turn
    Given the operator presses "reset"
    And the setting auto-test is "on"
    When the bench sends "test call: from other-ship"
    Then the radio transmits "to other-ship, tc1 118 (test), eos 122 (answer)"
    When the bench sends "test call: eos 122 (answer), dots 200"
    Then the radio transmits nothing
