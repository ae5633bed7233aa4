@edition:m493-16
Feature: Framing of a transmitted call
  The dot pattern, the phasing sequence, the two copies of each character and the tail.

  @DSC-FRAME-001 @clause:M.493-16/A1/3.2 @covers:TA-5
  Scenario: The phasing sequence has six DX and eight RX characters
    When the operator sends an ordinary call
    Then its "DX phasing" characters are "125 125 125 125 125 125"
    And its "RX phasing" characters are "111 110 109 108 107 106 105 104"

  @DSC-FRAME-002 @clause:M.493-16/A1/4.1
  Scenario: The format specifier is sent twice in DX and twice in RX
    When the operator sends an ordinary call
    Then its "format" characters are "120 120 120 120"

  @DSC-FRAME-003 @clause:M.493-16/A1/1.2.1
  Scenario Outline: Every character is sent again after <delay> ms
    When the operator sends an ordinary call
    Then its characters are repeated after <delay> ms
    And the call keeps the rules "copies"

    Examples:
      | id  | tags      | delay |
      | vhf | @band:vhf | 33.3  |
      | hf  | @band:hf  | 400   |

  @DSC-FRAME-004 @clause:M.493-16/A1/9
  Scenario: A call that asks for an acknowledgement ends in 117, sent four times
    When the operator sends an ordinary call
    Then its "end of sequence" characters are "117 117 117 117"

  @DSC-FRAME-005 @clause:M.493-16/A1/9 @class:A,D,E,H,coast
  Scenario: An acknowledgement ends in 122, sent four times
    Given the setting auto-test is "on"
    When the bench sends "test call"
    Then the radio transmits "format 120 (individual)"
    And its "end of sequence" characters are "122 122 122 122"

  @DSC-FRAME-006 @clause:M.493-16/A1/9 @class:A,D,E,H,coast
  Scenario: A call that needs no acknowledgement ends in 127, sent four times
    When the operator sends "call: format 114 (group), to other-group, category 100 (routine), tc1 telephony, working usual"
    Then the radio transmits "format 114 (group)"
    And its "end of sequence" characters are "127 127 127 127"

  @DSC-FRAME-007 @clause:M.493-16/A1/10.2
  Scenario: The error-check character is the parity of the information characters
    When the operator sends "call: format 120 (individual), to random, category 108 (safety), tc1 118 (test)"
    Then the radio transmits "format 120 (individual)"
    And the call keeps the rules "ecc"

  @DSC-FRAME-008 @clause:M.493-16/A1/10.2
  Scenario Outline: An error-check character of <ecc> is sent like any other
    When the operator sends "call: format 120 (individual), to ecc-<ecc>, category 108 (safety), tc1 118 (test)"
    Then the radio transmits "to ecc-<ecc>, eos 117 (answer wanted), ecc <ecc>"
    And the call keeps the rules "ecc, eos, copies"

    Examples: Zero, and the values that also mean an end of sequence or phasing
      | id  | ecc |
      | 0   | 0   |
      | 117 | 117 |
      | 122 | 122 |
      | 125 | 125 |
      | 127 | 127 |

  @DSC-FRAME-009 @clause:M.493-16/A1/8.3.1 @clause:M.493-16/A1/8.3.2
  Scenario: Fields that carry nothing are filled with 126
    When the operator sends "call: format 120 (individual), to peer, category 108 (safety), tc1 118 (test)"
    Then the radio transmits "tc2 126 (none), message [126 126 126 126 126 126]"

  @DSC-DOTS-001 @clause:M.493-16/A1/3.4 @band:vhf
  Scenario: On VHF the dot pattern has 20 bits
    When the operator sends an ordinary call
    Then its dot pattern has "20" bits

  @DSC-DOTS-002 @clause:M.493-16/A1/3.4 @band:hf
  Scenario Outline: On MF/HF <what> has <bits> dot bits
    Given the radio's position is "home"
    When the operator sends "<call>"
    Then the radio transmits "format <format>"
    And its dot pattern has "<bits>" bits

    Examples:
      | id         | tags           | what                           | call                                                                                 | format           | bits |
      | alert      | @class:A,E     | a distress alert               | alert                                                                                | 112 (alert)      | 200  |
      | ship       |                | a call to a ship               | call: format 120 (individual), to ship, category 108 (safety), tc1 118 (test)        | 120 (individual) | 200  |
      | coast      |                | a call to a coast station      | call: format 120 (individual), to coast, category 108 (safety), tc1 118 (test)       | 120 (individual) | 20   |
      | group      |                | a call to a group              | call: format 114 (group), to other-group, category 100 (routine), working usual      | 114 (group)      | 200  |
      | area       | @class:A,E     | a call to an area              | call: format 102 (area), range 500, category 108 (safety), working distress          | 102 (area)       | 200  |
      | area-coast | @class:coast   | a call to an area              | call: format 102 (area), area 40N 120E 7x15, category 108 (safety), working distress | 102 (area)       | 200  |
      | acs        |                | an ACS call to a coast station | call: format 120 (individual), to coast, category 106 (ACS), tc1 109 (J3E)           | 120 (individual) | 200  |
      | relay      | @class:A,coast | a relay to a coast station     | relay-for: format 120 (individual), to coast                                         | 120 (individual) | 20   |

  @DSC-DOTS-003 @clause:M.493-16/A1/3.4 @band:hf
  Scenario: On MF/HF an acknowledgement has 20 dot bits, even to a ship
    Given the setting auto-test is "on"
    When the bench sends "test call: from ship"
    Then the radio transmits "to ship, eos 122 (answer)"
    And its dot pattern has "20" bits
