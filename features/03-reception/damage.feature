@edition:m493-16 @class:A,D,E,H,coast
Feature: Receiving damaged calls
  An invalid character has one bit changed, a destroyed one seven, and a wrong one is another valid symbol.

  @DSC-DAMAGE-001 @clause:M.493-16/A1/3.3 @covers:ER-1 @covers:R2 @covers:R3 @receive-only
  Scenario Outline: Three phasing characters are enough: <what>
    When the bench sends "test call" with "phasing only <kept>"
    Then the radio receives the call

    Examples:
      | id        | what                     | kept        |
      | two-dx    | two DX and one RX        | dx1 dx2 rx1 |
      | two-rx    | one DX and two RX        | dx3 rx3 rx4 |
      | three-rx  | the first three RX       | rx1 rx2 rx3 |
      | last      | the last three RX        | rx6 rx7 rx8 |
      | scattered | three that lie far apart | dx1 dx6 rx8 |

  # A1 §3.3 says when a call may be rejected, not that it must be.
  @DSC-DAMAGE-002 @clause:M.493-16/A1/3.3 @covers:ER-1 @covers:R2 @receive-only @advisory
  Scenario Outline: A call without such a triple is rejected: <what>
    When the bench sends "test call" with "phasing only <kept>"
    Then the radio ignores the call
    When the bench sends "test call: from other-ship"
    Then the radio receives the call

    Examples:
      | id       | what                 | kept                    |
      | dx-alone | all six DX and no RX | dx1 dx2 dx3 dx4 dx5 dx6 |
      | one-each | one DX and one RX    | dx5 rx5                 |
      | two-rx   | two RX               | rx7 rx8                 |

  @DSC-DAMAGE-003 @clause:M.493-16/A1/1.2.1 @clause:M.493-16/A1/10.4 @covers:ER-3 @covers:R5 @covers:R7 @receive-only
  Scenario Outline: A call is read though <what> bad
    When the bench sends "test call" with "<damage>"
    Then the radio receives the call

    Examples:
      | id          | what                                      | damage                                                |
      | dx-format   | the first copy of a format specifier is   | dx format 1 invalid                                   |
      | rx-format   | the second copy of a format specifier is  | rx format 2 invalid                                   |
      | dx-address  | a first copy in the address is            | dx to 2 invalid                                       |
      | rx-address  | a second copy in the address is           | rx to 5 invalid                                       |
      | dx-category | the first copy of the category is         | dx category destroyed                                 |
      | dx-caller   | a first copy in the self-identity is      | dx from 3 destroyed                                   |
      | rx-caller   | a second copy in the self-identity is     | rx from 1 destroyed                                   |
      | dx-tc1      | the first copy of the telecommand is      | dx tc1 invalid                                        |
      | dx-eos      | the first copy of the end of sequence is  | dx eos invalid                                        |
      | rx-eos      | the second copy of the end of sequence is | rx eos invalid                                        |
      | eos-repeats | both repeats of the end of sequence are   | dx eos 2 invalid, dx eos 3 invalid                    |
      | dx-ecc      | the first copy of the ECC is              | dx ecc invalid                                        |
      | rx-ecc      | the second copy of the ECC is             | rx ecc invalid                                        |
      | mixed       | one copy each of three characters is      | dx to 1 invalid, rx to 2 invalid, dx from 4 destroyed |
      | every-dx    | every first copy is                       | dx all invalid                                        |
      | every-rx    | every second copy is                      | rx all invalid                                        |

  @DSC-DAMAGE-004 @clause:M.493-16/A1/10.4 @clause:M.493-16/A1/1.6.2 @covers:R5 @receive-only
  Scenario Outline: Where two valid copies differ, the ECC picks the right one: the <what> is wrong
    When the bench sends "test call" with "<damage>"
    Then the radio receives the call

    Examples:
      | id | what   | damage          |
      | dx | first  | dx from 3 wrong |
      | rx | second | rx from 3 wrong |

  @DSC-DAMAGE-005 @clause:M.493-16/A1/4.2 @covers:ER-2 @covers:R4 @receive-only
  Scenario: One format specifier is enough for an individual call
    When the bench sends "test call" with "both format 1 destroyed, rx format 2 destroyed (one copy of four is left)"
    Then the radio receives the call

  @DSC-DAMAGE-006 @clause:M.493-16/A1/4.2 @covers:ER-2 @covers:R4 @receive-only
  Scenario Outline: Format <format> counts only when it is detected twice
    When the bench sends "<call>" with "both format 1 destroyed, rx format 2 destroyed (one copy of four is left)"
    Then the radio ignores the call
    When the bench sends "<call>: from other-ship" with "rx format 1 destroyed, dx format 2 destroyed (two are left)"
    Then the radio receives the call

    Examples:
      | id  | format | call                     |
      | 112 | 112    | alert                    |
      | 116 | 116    | distress acknowledgement |

  @DSC-DAMAGE-007 @clause:M.493-16/Table-A1-3 @covers:ER-4 @covers:R8 @receive-only
  Scenario Outline: A call with an unassigned <what> causes no action
    When the bench sends "<call>"
    Then the radio ignores the call
    When the bench sends "test call: from other-ship"
    Then the radio receives the call

    Examples:
      | id           | what                                    | call                                    |
      | format       | format specifier                        | routine call: format 113 (unassigned)   |
      | category     | category                                | routine call: category 101 (unassigned) |
      | tc1          | first telecommand                       | routine call: tc1 102 (unassigned)      |
      | tc2          | second telecommand                      | routine call: tc2 114 (unassigned)      |
      | nature       | nature of distress                      | alert: nature 115 (unassigned)          |
      | nature-111   | nature of distress, next to the last,   | alert: nature 111 (unassigned)          |
      | tc1-107      | first telecommand, among assigned ones, | routine call: tc1 107 (unassigned)      |
      | category-109 | category, between safety and urgency,   | urgency call: category 109 (unassigned) |

  # Fig. A1-4 is informative.
  @DSC-DAMAGE-008 @clause:M.493-16/Fig-A1-4 @covers:R9 @receive-only @advisory
  Scenario: A call whose address cannot be read is dropped
    When the bench sends "routine call" with "both to 2 destroyed, both to 3 destroyed"
    Then the radio ignores the call
    When the bench sends "test call: from other-ship"
    Then the radio receives the call

  @DSC-DAMAGE-009 @clause:M.493-16/A1/3.3 @covers:R3 @receive-only
  Scenario: A call that is cut short does not cost the next one
    When the bench sends "routine call: to other-ship" with "cut before tc1"
    And the bench sends "test call"
    Then the radio receives the call

  @DSC-DAMAGE-016 @clause:M.493-16/A1/1.2.1 @covers:ER-3 @covers:R5 @receive-only
  Scenario Outline: An alert is read from its <what> copies alone
    When the bench sends "alert" with "<damage>"
    Then the radio receives the call

    Examples:
      | id | what | damage         |
      | dx | DX   | rx all invalid |
      | rx | RX   | dx all invalid |

  @DSC-DAMAGE-017 @clause:M.493-16/A1/10.2 @receive-only
  Scenario Outline: An error-check character of <id> is not taken for anything else
    When the bench sends "test call: from ecc-<id>"
    Then the radio receives the call

    Examples:
      | id  |
      | 117 |
      | 122 |
      | 125 |
      | 127 |
      | 0   |

  @DSC-DAMAGE-018 @clause:M.493-16/A1/1.2.1 @covers:ER-3 @covers:R5 @receive-only @sweep
  Scenario Outline: <what> is read from either copy alone
    When the bench sends "<call>" with "dx all invalid"
    Then the radio receives the call
    When the bench sends "same: from other-ship" with "rx all invalid"
    Then the radio receives the call

    Examples:
      | id     | tags               | what                                          | call                                     |
      | ack    |                    | A distress acknowledgement with its expansion | distress acknowledgement: expansion near |
      | relay  | @class:A,D,E,coast | A relay                                       | individual relay                         |
      | safety |                    | A call that names a channel                   | safety call                              |

  @DSC-DAMAGE-019 @clause:M.493-16/A1/4.2 @covers:ER-2 @covers:R4 @receive-only @sweep
  Scenario Outline: One format specifier is enough for <what>
    Given the radio's position is "home"
    When the bench sends "<call>" with "both format 2 destroyed, dx format 1 destroyed (one copy of four is left)"
    Then the radio receives the call

    Examples:
      | id    | tags           | what               | call       |
      | group | @option:groups | a call to a group  | group call |
      | area  | @class:A,D,E   | a relay to an area | area relay |

  Rule: What a ship's radio does with errors that remain

    Background:
      Given the radio's position is "home"

    @DSC-DAMAGE-010 @clause:M.493-16/A4/3.1.7 @covers:ER-5 @class:A,D,E,H @receive-only @long
    Scenario: The alarm for an alert with critical errors stops by itself
      When the bench sends "alert" with "both from 2 destroyed, both from 3 destroyed"
      Then the radio shows "sound two-tone" for the next 2 s
      When the bench waits 10 min
      Then the radio shows "sound not two-tone"

    @DSC-DAMAGE-011 @clause:M.493-16/A4/3.1.7 @covers:ER-6 @class:A,D,E,H @receive-only
    Scenario: Good digits are shown in place, and bad ones by a mark
      When the bench sends "alert: from 538071946" with "both from 2 destroyed, both from 3 destroyed"
      Then the radio shows "caller 53????946, nature 101 (flooding), position near"

    @DSC-DAMAGE-012 @clause:M.493-16/A4/3.1.7 @covers:ER-7 @class:A,D,E,H
    Scenario: A call whose sender is in error cannot be acknowledged
      When the bench sends "routine call" with "both from 2 destroyed, both from 3 destroyed"
      Then the radio refuses "acknowledge"
      And the radio transmits nothing
      When the operator tries "end"
      And the bench sends "routine call: from other-ship"
      And the operator presses "acknowledge"
      Then the radio transmits "to other-ship, eos 122 (answer)"

    @DSC-DAMAGE-013 @clause:M.493-16/A4/3.1.7 @covers:ER-8 @covers:ER-10 @class:A,D,E,H @receive-only
    Scenario: A damaged repeat is the same call, and adds no errors to it
      When the bench sends "alert"
      And the bench sends "alert" with "both from 3 destroyed, both position 2 destroyed, both position 4 destroyed"
      Then the radio shows "procedures 1, caller casualty, position near"

    @DSC-DAMAGE-014 @clause:M.493-16/A4/3.1.7 @covers:ER-9 @class:A,D,E,H @long
    Scenario: An acknowledgement with critical errors does not stop the alert
      When the operator sends "alert"
      Then the radio transmits "format 112 (alert)"
      When the bench sends "answer" with "both casualty 2 destroyed, both casualty 3 destroyed"
      Then the radio transmits "format 112 (alert)" within 6 min

    @DSC-DAMAGE-015 @clause:M.493-16/A4/3.2.3.8 @covers:ER-11 @class:A,D,E,H @receive-only
    Scenario: A damaged mode of subsequent communications is taken as telephony, and marked
      When the bench sends "alert" with "both mode destroyed, both ecc destroyed"
      Then the radio shows "mode telephony, notices mode-assumed"
