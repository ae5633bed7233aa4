@edition:m493-16 @class:A,D,E,H
Feature: Sending a call other than distress

  Background:
    Given the radio's position is "home"

  @DSC-SEND-001 @clause:M.493-16/A3/5.3 @covers:SN-1 @covers:SN-2
  Scenario: Given only an address, the radio sends a routine individual call for telephony
    When the operator sends "call: to ship"
    Then the radio transmits "format 120 (individual), to ship, category 100 (routine), from radio, tc1 telephony, eos 117 (answer wanted)"

  @DSC-SEND-002 @clause:M.493-16/A3/5.3 @covers:SN-1 @class:A
  Scenario: The category goes back to routine for each new call
    When the operator sends "call: to other-ship, category 110 (urgency), working distress"
    Then the radio transmits "category 110 (urgency)"
    When the operator presses "end"
    And the operator sends "call: to ship"
    Then the radio transmits "to ship, category 100 (routine)"

  @DSC-SEND-003 @clause:M.493-16/A3/5.3 @covers:SN-1
  Scenario Outline: A call to <what> cannot be routine, so its category is safety
    When the operator sends "call: format <format>"
    Then the radio transmits "format <format>, category 108 (safety)"

    Examples:
      | id  | tags                 | what      | format          |
      | 116 | @band:vhf @class:A,D | all ships | 116 (all ships) |
      | 102 | @band:hf             | an area   | 102 (area)      |

  @DSC-SEND-004 @clause:M.493-16/A3/5.3 @covers:SN-2
  Scenario: Nothing is sent until there is an address
    Given the radio is heard to transmit
    Then the radio cannot send "call: format 120 (individual), category 100 (routine), working usual"

  @DSC-SEND-005 @clause:M.493-16/A3/5.3 @clause:M.493-16/A3/5.4 @covers:SN-3 @covers:SN-5 @covers:SN-6
  Scenario Outline: The radio suggests a working channel for <what> that is not a distress channel
    When the operator sends "call: <address>"
    Then the radio transmits "working inter-ship"

    Examples:
      | id      | what    | address                            |
      | a-ship  | a ship  | format 120 (individual), to ship   |
      | a-group | a group | format 114 (group), to other-group |

  @DSC-SEND-006 @clause:M.493-16/A3/5.4 @covers:SN-3
  Scenario: A routine call cannot propose a distress channel
    Given the radio is heard to transmit
    Then the radio cannot send "call: format 120 (individual), to ship, category 100 (routine), working distress"

  @DSC-SEND-007 @clause:M.493-16/A3/5.3 @covers:SN-4 @band:hf
  Scenario: The default DSC frequency is 2177 kHz
    When the operator sends "call: to ship"
    Then the radio transmits "format 120 (individual), on 2177"

  @DSC-SEND-008 @clause:M.493-16/A3/5.4 @covers:SN-5 @band:hf @option:hf
  Scenario: On HF a call to a coast station leaves the frequency to the coast
    When the operator sends "call: to coast, on 8415"
    Then the radio transmits "to coast, working left-open"

  @DSC-SEND-009 @clause:M.493-16/A1/12.8 @covers:SN-7 @band:hf
  Scenario Outline: <what> is sent as the smallest rectangle that holds it
    Given the radio's position is "<centre>"
    When the operator sends "call: format 102 (area), range <range>, category 108 (safety), working distress"
    Then the radio transmits "format 102 (area), area <area>"

    Examples:
      | id            | what                                  | centre           | range   | area           |
      | default       | The default range of 500 NM           | home             | default | 44N 118E 18x22 |
      | small         | A range of 100 NM                     | home             | 100     | 37N 127E 4x5   |
      | date-line     | A range across the equator and 180°   | 00 30 S 179 30 E | 100     | 2N 177E 5x5    |
      | south-west    | A range in the south-west             | 34 30 S 058 30 W | 100     | 32S 61W 5x5    |
      | south-east    | A range in the south-east             | 33 30 S 151 30 E | 200     | 30S 147E 7x9   |
      | greenwich     | A range across Greenwich              | 50 30 N 000 30 W | 100     | 53N 4W 5x7     |
      | from-the-west | A range across 180° from the west     | 20 30 N 179 30 W | 100     | 23N 178E 5x5   |
      | far-north     | A range where the meridians are close | 65 30 N 010 30 E | 100     | 68N 6E 5x9     |
      | one-degree    | A range within one degree             | home             | 3       | 36N 129E 1x1   |

  @DSC-SEND-010 @clause:M.493-16/A1/12.9 @covers:SN-8 @class:A
  Scenario Outline: <what> is hidden until it is enabled
    Given the setting medical-neutral is "off"
    Then the radio cannot send "call: <address>, category 110 (urgency), tc2 <tc2>, working distress"
    When the operator sets medical-neutral to "on"
    And the operator sends "call: <address>, category 110 (urgency), tc2 <tc2>, working distress"
    Then the radio transmits "category 110 (urgency), tc2 <tc2>"

    Examples:
      | id          | tags      | what                       | address                      | tc2           |
      | vhf-medical | @band:vhf | A medical transport's call | format 116 (all ships)       | 111 (medical) |
      | vhf-neutral | @band:vhf | A neutral craft's call     | format 116 (all ships)       | 110 (neutral) |
      | hf-medical  | @band:hf  | A medical transport's call | format 102 (area), range 500 | 111 (medical) |
      | hf-neutral  | @band:hf  | A neutral craft's call     | format 102 (area), range 500 | 110 (neutral) |

  @DSC-SEND-011 @clause:M.493-16/A4/3.2.2.2 @covers:SN-10
  Scenario Outline: <what> can be sent again
    When the operator sends "call: <address>, working usual"
    Then the radio transmits "working usual"
    When the operator presses "resend"
    Then the radio transmits "format unchanged, to unchanged, working usual, eos unchanged"

    Examples:
      | id                 | what               | address                            |
      | an-unanswered-call | An unanswered call | format 120 (individual), to ship   |
      | a-group-call       | A group call       | format 114 (group), to other-group |

  @DSC-SEND-012 @clause:M.493-16/A4/3.2.2.1 @covers:SN-11 @long
  Scenario: The time shown runs from the call, then from the first acknowledgement
    When the operator sends "call: format 120 (individual), to ship, working usual"
    Then the radio transmits "to ship"
    When the bench waits 3 min
    Then the radio shows "stage waiting, elapsed since radio 1 (the call)"
    When the bench sends "answer"
    And the bench waits 3 min
    And the bench sends "same"
    Then the radio shows "stage acknowledged, elapsed since bench 1 (the first acknowledgement)"

  # Once the procedure has ended, an MF/HF receiver may be scanning again, and needs the long dot pattern.
  @DSC-SEND-013 @clause:M.493-16/A4/3.2.2.3 @covers:SN-12
  Scenario: A late acknowledgement brings the procedure back
    When the operator sends "call: format 120 (individual), to ship, working usual"
    Then the radio transmits "to ship"
    When the operator presses "end"
    And the bench sends "answer: dots 200"
    Then the radio shows "procedures 1, kind ack, caller ship"

  @DSC-SEND-014 @clause:M.493-16/A4/3.1.5 @covers:MP-1
  Scenario: An acknowledgement from another station is not the one that is awaited
    When the operator sends "call: format 120 (individual), to ship, working usual"
    Then the radio transmits "to ship"
    When the bench sends "answer: from other-ship"
    And the bench waits 5 s
    Then the radio shows "active ship, stage waiting"
    When the bench sends "same: from ship"
    Then the radio shows "active ship, stage acknowledged"
