@edition:m493-16
Feature: What is received can be shown, relayed and acknowledged

  @DSC-RELAY-001 @clause:M.493-16/A1/8.2 @clause:M.493-16/Table-A1-4.3 @covers:RD-7 @class:A,coast
  Scenario Outline: An alert for <what> is relayed as it came
    When the bench sends "alert: from <casualty>, nature <nature>, position <position>, time <time>"
    And the operator sends "relay: format 120 (individual), to peer"
    Then the radio transmits "to peer, tc1 112 (relay), casualty <casualty>, nature <nature>, position <position>, time <time>"

    Examples:
      | id            | tags   | what                                | casualty  | nature                | position         | time    |
      | north-west    |        | fire in the north-west              | 232001234 | 100 (fire)            | 50 27 N 003 31 W | 09:05   |
      | south-east    | @sweep | a collision in the south-east       | 503999999 | 102 (collision)       | 33 52 S 151 13 E | 23:59   |
      | south-west    | @sweep | grounding in the south-west         | 701123456 | 103 (grounding)       | 34 36 S 091 22 W | 12:00   |
      | zeros         | @sweep | listing at 0°, 0° at midnight       | 200000000 | 104 (listing)         | 00 00 N 000 00 E | 00:00   |
      | date-line     | @sweep | sinking at 180°                     | 520100001 | 105 (sinking)         | 16 47 S 180 00 E | 00:59   |
      | pole          | @sweep | a ship adrift at the North Pole     | 273000100 | 106 (adrift)          | 90 00 N 000 00 E | 10:00   |
      | nothing-known |        | a distress with no position or time | 823299999 | 107 (undesignated)    | unknown          | unknown |
      | no-time       | @sweep | abandoning ship at no known time    | 366998877 | 108 (abandoning ship) | 59 59 N 179 59 W | unknown |
      | no-position   | @sweep | piracy at no known position         | 636012345 | 109 (piracy)          | unknown          | 14:25   |
      | any           | @sweep | a man overboard, with random values | random    | 110 (man overboard)   | random           | random  |

  @DSC-RELAY-002 @clause:M.493-16/A1/8.2 @clause:M.493-16/Table-A1-4.2 @covers:RD-7 @class:A,coast
  Scenario Outline: An alert for <what> is acknowledged as it came
    When the bench sends "alert: from <casualty>, nature <nature>, position <position>, time <time>"
    And the operator presses "acknowledge"
    Then the radio transmits "tc1 110 (distress acknowledgement), casualty <casualty>, nature <nature>, position <position>, time <time>"

    Examples:
      | id            | tags   | what                                | casualty  | nature                | position         | time    |
      | north-west    |        | fire in the north-west              | 232001234 | 100 (fire)            | 50 27 N 003 31 W | 09:05   |
      | south-east    | @sweep | a collision in the south-east       | 503999999 | 102 (collision)       | 33 52 S 151 13 E | 23:59   |
      | south-west    | @sweep | grounding in the south-west         | 701123456 | 103 (grounding)       | 34 36 S 091 22 W | 12:00   |
      | zeros         | @sweep | listing at 0°, 0° at midnight       | 200000000 | 104 (listing)         | 00 00 N 000 00 E | 00:00   |
      | date-line     | @sweep | sinking at 180°                     | 520100001 | 105 (sinking)         | 16 47 S 180 00 E | 00:59   |
      | pole          | @sweep | a ship adrift at the North Pole     | 273000100 | 106 (adrift)          | 90 00 N 000 00 E | 10:00   |
      | nothing-known |        | a distress with no position or time | 823299999 | 107 (undesignated)    | unknown          | unknown |
      | no-time       | @sweep | abandoning ship at no known time    | 366998877 | 108 (abandoning ship) | 59 59 N 179 59 W | unknown |
      | no-position   | @sweep | piracy at no known position         | 636012345 | 109 (piracy)          | unknown          | 14:25   |
      | any           | @sweep | a man overboard, with random values | random    | 110 (man overboard)   | random           | random  |

  @DSC-RELAY-003 @clause:M.493-16/A1/8.2 @clause:M.493-16/Table-A1-4.4 @covers:RD-7 @class:A,D,E,coast
  Scenario Outline: A relay of <what> is shown, and acknowledged as it came
    When the bench sends "individual relay: casualty <casualty>, nature <nature>, position <position>, time <time>"
    Then the radio shows the call
    When the operator presses "acknowledge"
    Then the radio transmits "to peer, tc1 112 (relay), casualty <casualty>, nature <nature>, position <position>, time <time>, eos 122 (answer)"

    Examples:
      | id            | tags   | what                                | casualty  | nature                | position         | time    |
      | north-west    |        | fire in the north-west              | 232001234 | 100 (fire)            | 50 27 N 003 31 W | 09:05   |
      | south-east    | @sweep | a collision in the south-east       | 503999999 | 102 (collision)       | 33 52 S 151 13 E | 23:59   |
      | south-west    | @sweep | grounding in the south-west         | 701123456 | 103 (grounding)       | 34 36 S 091 22 W | 12:00   |
      | zeros         | @sweep | listing at 0°, 0° at midnight       | 200000000 | 104 (listing)         | 00 00 N 000 00 E | 00:00   |
      | date-line     | @sweep | sinking at 180°                     | 520100001 | 105 (sinking)         | 16 47 S 180 00 E | 00:59   |
      | pole          | @sweep | a ship adrift at the North Pole     | 273000100 | 106 (adrift)          | 90 00 N 000 00 E | 10:00   |
      | nothing-known |        | a distress with no position or time | 823299999 | 107 (undesignated)    | unknown          | unknown |
      | no-time       | @sweep | abandoning ship at no known time    | 366998877 | 108 (abandoning ship) | 59 59 N 179 59 W | unknown |
      | no-position   | @sweep | piracy at no known position         | 636012345 | 109 (piracy)          | unknown          | 14:25   |
      | any           | @sweep | a man overboard, with random values | random    | 110 (man overboard)   | random           | random  |
      | unknown-ship  |        | a ship of unknown identity          | unknown   | 101 (flooding)        | near             | 14:25   |

  @DSC-RELAY-004 @clause:M.493-16/A1/8.2 @clause:M.493-16/Table-A1-4.3 @covers:RD-13 @class:A,coast
  Scenario Outline: On behalf of someone else, the operator can relay <what>
    When the operator sends "relay-for: format 120 (individual), to peer, casualty <casualty>, nature <nature>, position <position>, time <time>"
    Then the radio transmits "to peer, tc1 112 (relay), casualty <casualty>, nature <nature>, position <position>, time <time>"

    Examples:
      | id         | tags   | what                          | casualty  | nature          | position         | time  |
      | north-west |        | fire in the north-west        | 232001234 | 100 (fire)      | 50 27 N 003 31 W | 09:05 |
      | south-east | @sweep | a collision in the south-east | 503999999 | 102 (collision) | 33 52 S 151 13 E | 23:59 |
      | south-west | @sweep | grounding in the south-west   | 701123456 | 103 (grounding) | 34 36 S 091 22 W | 12:00 |
      | zeros      | @sweep | listing at 0°, 0° at midnight | 200000000 | 104 (listing)   | 00 00 N 000 00 E | 00:00 |
      | date-line  | @sweep | sinking at 180°               | 520100001 | 105 (sinking)   | 16 47 S 180 00 E | 00:59 |

  Rule: With a position of its own, which must not get into the call

    Background:
      Given the radio's position is "home"

    # The expansion is no part of the distress information (A4 §2.9), so it may be left out, but not changed.
    @DSC-RELAY-005 @clause:M.493-16/Table-A1-4.11 @covers:RD-7
    Scenario Outline: The <what> has the expansion that came, or none
      When the bench sends "<call>: expansion near"
      And the operator <does>
      Then the radio transmits "casualty casualty, position near, expansion near or none"
      And the call is well formed

      Examples:
        | id        | tags               | what                        | call             | does                                            |
        | relay     | @class:A,coast     | relay of an alert           | alert            | sends "relay: format 120 (individual), to peer" |
        | ack       | @class:A,coast     | acknowledgement of an alert | alert            | presses "acknowledge"                           |
        | relay-ack | @class:A,D,E,coast | acknowledgement of a relay  | individual relay | presses "acknowledge"                           |

    @DSC-RELAY-006 @clause:M.493-16/A4/3.2.3.4 @covers:RD-7 @class:A
    Scenario Outline: The latest distress information is relayed: <what>
      Given the radio's position is "home at <now>"
      When the bench sends "<first>"
      And the bench sends "<second>"
      And the operator sends "relay: format 120 (individual), to coast"
      Then the radio transmits "casualty casualty, position moved, time <latest>, expansion none or 35 21 N 129 33 E"

      Examples:
        | id              | tags   | what                                         | now   | first                                 | second                                 | latest |
        | hour            | @sweep | across the hour                              | 14:03 | alert: time 13:58                     | alert: position moved, time 14:02      | 14:02  |
        | midnight        |        | across midnight                              | 00:03 | alert: time 23:58                     | alert: position moved, time 00:02      | 00:02  |
        | before-midnight | @sweep | though a relay from before midnight follows  | 00:03 | alert: position moved, time 00:02     | area relay: time 23:58                 | 00:02  |
        | first-fix       | @sweep | after an alert with nothing known            | 14:30 | alert: position unknown, time unknown | alert: position moved, time 14:28      | 14:28  |
        | from-a-relay    | @sweep | though it came in a relay                    | 14:30 | alert: time 14:20                     | area relay: position moved, time 14:28 | 14:28  |
        | old-expansion   | @sweep | without the expansion of the position before | 14:30 | alert: time 14:20, expansion near     | alert: position moved, time 14:28      | 14:28  |

    @DSC-RELAY-007 @clause:M.493-16/A4/3.2.3.4 @clause:M.493-16/A4/3.1.5 @covers:RD-7 @covers:MP-1 @class:A
    Scenario: Of two distresses, the one in hand is acknowledged, and the one on hold keeps up to date
      When the bench sends "alert"
      And the bench sends "alert: from other-ship, nature 105 (sinking), time 14:20"
      And the bench sends "same: position moved, time 14:28"
      And the operator presses "acknowledge"
      Then the radio transmits "tc1 110 (distress acknowledgement), casualty casualty, nature 101 (flooding), position near, time 14:25"
      When the operator presses "select other-ship"
      And the operator sends "relay: format 120 (individual), to coast"
      Then the radio transmits "tc1 112 (relay), casualty other-ship, nature 105 (sinking), position moved, time 14:28"

    @DSC-RELAY-008 @clause:M.493-16/A4/3.2.3.4 @clause:M.493-16/A4/3.1.5 @covers:RD-7 @covers:MP-1 @class:A,D,E
    Scenario: Of two relays, each is acknowledged to its own sender
      When the bench sends "individual relay"
      And the bench sends "individual relay: from ship, casualty other-ship, nature 105 (sinking), position moved, time 14:28"
      And the operator presses "acknowledge"
      Then the radio transmits "to peer, casualty casualty, nature 101 (flooding), position near, time 14:25, eos 122 (answer)"
      When the operator presses "select other-ship"
      And the operator presses "acknowledge"
      Then the radio transmits "to ship, casualty other-ship, nature 105 (sinking), position moved, time 14:28, eos 122 (answer)"

    @DSC-RELAY-009 @clause:M.493-16/A4/3.2.3.4 @covers:RD-8 @class:A
    Scenario Outline: The operator cannot change the <what> in the relay of a received alert
      Given the radio is heard to transmit
      When the bench sends "alert"
      And the operator tries to prepare "relay: format 120 (individual), to coast, <change>"
      And the operator tries "send"
      Then the radio does not transmit "<change>"

      Examples:
        | id       | tags   | what                 | change               |
        | identity | @sweep | identity in distress | casualty other-ship  |
        | nature   | @sweep | nature of distress   | nature 105 (sinking) |
        | position |        | position             | position moved       |
        | time     | @sweep | time                 | time 09:07           |

    @DSC-RELAY-010 @clause:M.493-16/A4/3.2.3.6 @covers:RD-9 @class:A
    Scenario: A relay to one station starts a procedure of its own, which its acknowledgement completes
      When the bench sends "alert"
      And the operator sends "relay: format 120 (individual), to coast"
      Then the radio transmits "to coast, tc1 112 (relay)"
      And the radio shows "procedures 2, stage waiting, options not acknowledge"
      When the bench sends "answer: expansion near"
      Then the radio shows "procedures 2, stage acknowledged"

    @DSC-RELAY-011 @clause:M.493-16/A4/3.2.3.2 @covers:RD-6 @class:A
    Scenario Outline: A distress that is known only from <what> can be relayed
      When the bench sends "<call>"
      And the operator sends "relay: format 120 (individual), to coast"
      Then the radio transmits "from radio, tc1 112 (relay), casualty casualty, nature 101 (flooding), position near, time 14:25"

      Examples:
        | id               | tags   | what                 | call                              |
        | area-relay       |        | a relay to an area   | area relay: from other-ship       |
        | individual-relay | @sweep | a relay to the radio | individual relay: from other-ship |
        | ack              | @sweep | its acknowledgement  | distress acknowledgement          |

    @DSC-RELAY-012 @clause:M.493-16/A1/11.3 @covers:RD-5 @covers:GEN-5 @class:A,D,E
    Scenario Outline: <what> is not acknowledged automatically
      Given the radio is heard to transmit
      And the setting auto-test is "on"
      And the setting auto-position is "on"
      When the bench sends "<call>"
      Then the radio receives the call
      And the radio transmits nothing for 1 min

      Examples:
        | id     | tags             | what                           | call             |
        | relay  |                  | A relay to the radio           | individual relay |
        | device | @band:vhf @sweep | A man-overboard device's relay | device relay     |

    @DSC-RELAY-013 @clause:M.493-16/A4/3.1.7 @covers:ER-7
    Scenario Outline: No <what> goes out with a position that was received in error
      Given the radio is heard to transmit
      When the bench sends "<call>" with "both position 2 destroyed, both position 4 destroyed"
      And the operator tries <draft>
      And the operator tries "<key>"
      Then the radio does not transmit "casualty casualty, position not unknown"

      Examples:
        | id        | tags            | what                     | call             | draft                                                 | key         |
        | relay     | @class:A        | relay                    | alert            | to prepare "relay: format 120 (individual), to coast" | send        |
        | ack       | @class:A @sweep | distress acknowledgement | alert            | "silence"                                             | acknowledge |
        | relay-ack | @class:A,D,E    | relay acknowledgement    | individual relay | "silence"                                             | acknowledge |

    @DSC-RELAY-014 @clause:M.493-16/A3/5.3 @covers:RD-13 @class:A
    Scenario: A relay on behalf of someone else takes nothing from the one that was sent before
      When the operator sends "relay-for: to coast, casualty casualty, nature 105 (sinking), position near, time 14:25"
      Then the radio transmits "casualty casualty"
      When the operator presses "end"
      And the operator sends "relay-for: to coast"
      Then the radio transmits "format 120 (individual), casualty unknown, nature 107 (undesignated), position unknown, time unknown"
