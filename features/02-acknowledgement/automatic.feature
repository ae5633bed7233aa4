@edition:m493-16 @class:A,D,E,H,coast
Feature: Automatic acknowledgement
  These come early in a run, while a radio that nobody attends is still in standby.

  @DSC-AUTO-001 @clause:M.493-16/Table-A1-4.7 @covers:AA-1 @covers:AA-2 @test-call @survey
  Scenario: A test call is answered
    Given the setting auto-test is "on"
    When the bench sends "test call"
    Then the radio transmits "format 120 (individual), to peer, category 108 (safety), from radio, tc1 118 (test), tc2 126 (none)"
    And the call has "message [126 126 126 126 126 126], eos 122 (answer)"
    And the call keeps the rules "phasing, copies, eos, ecc"

  @DSC-AUTO-002 @clause:M.493-16/A1/5.2 @covers:RN-2 @test-call
  Scenario Outline: The answer goes back to <what>
    Given the setting auto-test is "on"
    When the bench sends "test call: from <caller>"
    Then the radio transmits "to <caller>, from radio, tc1 118 (test), eos 122 (answer)"

    Examples: Leading and trailing zeros, a handheld, and callers for which the ECC looks like another symbol
      | id       | what                           | caller    |
      | random   | any ship                       | random    |
      | coast    | a coast station                | 002320001 |
      | zeros    | an identity that ends in zeros | 200000000 |
      | handheld | a handheld                     | 823299999 |
      | ecc-117  | a caller who gives the ECC 117 | ecc-117   |
      | ecc-122  | a caller who gives the ECC 122 | ecc-122   |
      | ecc-125  | a caller who gives the ECC 125 | ecc-125   |
      | ecc-127  | a caller who gives the ECC 127 | ecc-127   |
      | ecc-0    | a caller who gives the ECC 0   | ecc-0     |

  @DSC-AUTO-004 @clause:M.493-16/A1/5.2 @covers:AF-4 @test-call @survey
  Scenario: A test call to another station is not answered
    Given the setting auto-test is "on"
    When the bench sends "test call: to other-ship"
    Then the radio transmits nothing
    When the bench sends "test call"
    Then the radio transmits "to peer, tc1 118 (test), eos 122 (answer)"

  @DSC-AUTO-006 @clause:M.541/A2/2.1 @covers:AA-7 @advisory @test-call
  Scenario Outline: The answer starts within <limit> s
    Given the setting auto-test is "on"
    When the bench sends "test call"
    Then the radio transmits "tc1 118 (test), eos 122 (answer)"
    And its "delay after the call" is between 0 and <limit> s

    Examples:
      | id  | tags      | limit |
      | vhf | @band:vhf | 3     |
      | hf  | @band:hf  | 30    |

  @DSC-AUTO-007 @clause:M.493-16/Table-A1-4.9.1 @covers:AA-1 @covers:AA-2 @class:A
  Scenario: A poll is answered
    Given the setting auto-poll is "on"
    When the bench sends "poll"
    Then the radio transmits "format 120 (individual), to peer, category 100 (routine), from radio, tc1 103 (polling), tc2 126 (none)"
    And the call has "message [126 126 126 126 126 126], eos 122 (answer)"

  @DSC-AUTO-008 @clause:M.493-16/Table-A1-4.7 @covers:AA-1 @covers:AA-2 @covers:AA-5 @class:A,D,E,H @survey
  Scenario: A position request is answered with the position and its time
    Given the setting auto-position is "on"
    And the radio's position is "home"
    When the bench sends "position request"
    Then the radio transmits "format 120 (individual), to peer, category 108 (safety), from radio, tc1 121 (position), tc2 126 (none)"
    And the call has "position home, time fix, eos 122 (answer)"
    And the call keeps the rules "call, field"

  @DSC-AUTO-009 @clause:M.493-16/A4/3.2.1.2 @covers:AA-1 @class:A,D,E
  Scenario: An automatic answer makes no sound and leaves no procedure
    Given the radio's position is "home"
    And the operator tries "silence"
    And the setting auto-test is "on"
    When the bench sends "test call"
    Then the radio transmits "tc1 118 (test), eos 122 (answer)"
    And the radio shows "sound none, procedures 0"

  @DSC-AUTO-010 @clause:M.493-16/A4/3.2.1.2 @covers:AA-1 @class:A,D,E,H
  Scenario: With automatic acknowledgement off, a test call waits for the operator
    Given the setting auto-test is "off"
    When the bench sends "test call"
    Then the radio transmits nothing
    When the operator presses "acknowledge"
    Then the radio transmits "to peer, tc1 118 (test), eos 122 (answer)"

  @DSC-AUTO-011 @clause:M.493-16/A4/3.3.4 @covers:AA-4 @class:A,D,E,H
  Scenario: The answer waits until every other procedure is on hold
    Given the setting auto-test is "on"
    When the operator presses "voice usual"
    And the bench sends "test call"
    Then the radio transmits nothing
    When the operator presses "hold"
    Then the radio transmits "to peer, tc1 118 (test), eos 122 (answer)"

  @DSC-AUTO-012 @clause:M.493-16/A1/15 @covers:AA-5 @class:D,E,H
  Scenario: The user can stop the radio from giving its position away
    Given the radio is heard to transmit
    And the radio's position is "home"
    When the operator sets auto-position to "off"
    And the bench sends "position request"
    Then the radio does not transmit "position home"

  @DSC-AUTO-013 @clause:M.493-16/A1/15 @covers:AA-6 @class:D,E,H
  Scenario: An alert turns position answers on, and they stay on after its acknowledgement
    Given the radio's position is "home"
    And the setting auto-position is "off"
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert)"
    When the bench sends "answer"
    And the operator presses "end"
    And the bench sends "position request"
    Then the radio transmits "tc1 121 (position), position home, eos 122 (answer)"
