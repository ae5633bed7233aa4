Feature: Our own checks

  @LAB-001 @clause:M.493-16/A1/10.3
  Scenario: A weak test call is answered, and one with a wrong ECC is not
    Given the setting auto-test is "on"
    When the bench sends "test call: from other-ship" through "noise 16 dB"
    Then the radio transmits "to other-ship, tc1 118 (test), eos 122"
    When the bench sends "test call" with "both ecc wrong"
    Then the radio transmits nothing
