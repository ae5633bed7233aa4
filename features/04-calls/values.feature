@edition:m493-16
Feature: The coding of values
  Small domains are swept, because faults hide in the values that nobody tried.

  @DSC-VALUE-003 @clause:M.493-16/A1/8.1.2 @clause:M.493-16/A1/8.1.3 @covers:POS-6 @class:A,D,E,H
  Scenario: Without a position, an alert carries five 99 and the time 88 88
    Given the radio has no position
    When the operator sends "alert"
    Then the radio transmits "format 112, position [99 99 99 99 99], time [88 88]"

  @DSC-VALUE-004 @clause:M.493-16/A1/11.4 @class:A,D,E,H
  Scenario Outline: The expansion of a position <id> adds to its magnitude
    Given the radio's position is "<position>"
    When the operator sends "alert"
    Then the radio transmits "position <position>, expansion <position>"

    Examples:
      | id             | position                   |
      | south-west     | 34 36.7500 S 058 22.0500 W |
      | leading-zeros  | 50 27.0490 N 003 31.0080 W |
      | about-to-carry | 59 59.9999 N 179 59.9999 E |
      | anywhere       | random                     |

  @DSC-VALUE-005 @clause:M.493-16/A1/5.2 @clause:M.493-16/A1/7.1
  Scenario Outline: The identity <id> is sent as its nine digits and a 0
    When the operator sends "call: format 120, to <id>, category 108, tc1 118"
    Then the radio transmits "to <symbols>, from radio"

    Examples:
      | id        | tags                 | symbols          |
      | 002320001 | @class:A,D,E,H,coast | [00 23 20 00 10] |
      | 200000000 |                      | [20 00 00 00 00] |
      | 775999999 |                      | [77 59 99 99 90] |
      | 823201234 | @class:A,D,E,H,coast | [82 32 01 23 40] |

  @DSC-VALUE-006 @clause:M.493-16/A1/8.3.2 @covers:SN-6 @class:A,D,E,H,coast
  Scenario Outline: The working channel or frequency <working> is sent right
    When the operator sends "call: format 120, to ship, category 100, tc1 <tc1>, working <working><on>", if the radio offers it
    Then the radio transmits "message <sent>"

    Examples: The standard says how each is coded, not that a radio must have it
      | id           | tags                               | tc1 | working         | on           | sent                                                       |
      | channel-6    | @band:vhf                          | 100 | 6               |              | [90 00 06 126 126 126] or [90 00 06 90 00 06]              |
      | channel-77   | @band:vhf                          | 100 | 77              |              | [90 00 77 126 126 126] or [90 00 77 90 00 77]              |
      | channel-1019 | @band:vhf @class:A,coast           | 100 | 1019            |              | [90 10 19 126 126 126] or [90 10 19 90 10 19]              |
      | channel-2019 | @band:vhf @class:coast             | 100 | 2019            |              | [90 20 19 126 126 126] or [90 20 19 90 20 19]              |
      | mf           | @band:hf                           | 109 | 2048            |              | [02 04 80 126 126 126] or [02 04 80 02 04 80]              |
      | 12-mhz       | @band:hf @option:hf                | 109 | 12353           | , on 12577.5 | [12 35 30 126 126 126] or [12 35 30 12 35 30]              |
      | 25-mhz       | @band:hf @option:hf                | 109 | 25100           | , on 25208.5 | [25 10 00 126 126 126] or [25 10 00 25 10 00]              |
      | pair         | @band:hf @option:hf @class:coast   | 109 | 8719/8195       | , on 8436.5  | [08 71 90 08 19 50]                                        |
      | seven-digits | @band:hf @option:hf @class:A,coast | 113 | 4202.25/4202.25 | , on 4208    | [40 42 02 25 40 42 02 25] or [40 42 02 25 126 126 126 126] |

  @DSC-VALUE-007 @clause:M.493-16/A1/5.3 @band:hf
  Scenario Outline: The area <area> is sent right
    When the operator sends "call: format 102, area <area>, category 108, working distress"
    Then the radio transmits "format 102, area [<sent>]"

    Examples: The first three are those of Fig. A1-6
      | id         | area          | sent           |
      | figure-a   | 11S 12E 3x5   | 21 10 12 03 05 |
      | figure-b   | 10S 10E 10x10 | 21 00 10 10 10 |
      | figure-c   | 10N 20W 20x30 | 11 00 20 20 30 |
      | date-line  | 5N 175E 10x10 | 00 51 75 10 10 |
      | south-west | 30S 60W 5x9   | 33 00 60 05 09 |

  @DSC-VALUE-008 @clause:M.493-16/A1/8.3.3 @class:A,D,E,coast @option:automatic-service
  Scenario Outline: The telephone number <number> is sent right
    When the operator sends "call: format 123, to peer, tc1 telephony, number <number>"
    Then the radio transmits "format 123, number <sent>"

    Examples:
      | id       | number           | sent                          |
      | shortest | 7                | [105 07]                      |
      | odd      | 0012345          | [105 00 01 23 45]             |
      | even     | 00123456         | [106 00 12 34 56]             |
      | longest  | 0082512345678901 | [106 00 82 51 23 45 67 89 01] |
      | any      | random           | random                        |

  @DSC-VALUE-009 @clause:M.493-16/A1/8.1 @class:A,D,E,H,coast @receive-only
  Scenario Outline: An alert with <values> is received
    When the bench sends "alert: <values>"
    Then the radio receives the call

    Examples:
      | id            | values                                    |
      | fire          | nature 100                                |
      | collision     | nature 102                                |
      | grounding     | nature 103                                |
      | listing       | nature 104                                |
      | sinking       | nature 105                                |
      | adrift        | nature 106                                |
      | undesignated  | nature 107                                |
      | abandoning    | nature 108                                |
      | piracy        | nature 109                                |
      | man-overboard | nature 110                                |
      | north-west    | position 50 27 N 003 31 W                 |
      | south-east    | position 33 52 S 151 13 E                 |
      | south-west    | position 34 36 S 091 22 W                 |
      | zero          | position 00 00 N 000 00 E                 |
      | date-line     | position 16 47 S 180 00 E                 |
      | pole          | position 90 00 N 000 00 E                 |
      | no-position   | position unknown                          |
      | no-time       | time unknown                              |
      | nothing-known | position unknown, time unknown            |
      | midnight      | time 00:00                                |
      | any           | from random, position random, time random |

  @DSC-VALUE-010 @clause:M.493-16/A1/8.4 @class:A,D,E,coast @receive-only
  Scenario: A relay for a ship of unknown identity is received
    When the bench sends "individual relay: casualty [126 126 126 126 126], position unknown, time unknown"
    Then the radio receives the call

  @DSC-VALUE-011 @clause:M.493-16/A1/8.3.2 @class:A,D,E,H,coast @receive-only
  Scenario Outline: A call that proposes <message> is received
    When the bench sends "routine call: tc1 <tc1>, message [<message>]"
    Then the radio receives the call

    Examples:
      | id           | tags                    | tc1       | message                     |
      | one-channel  | @band:vhf               | 100       | 90 00 06 126 126 126        |
      | two-channels | @band:vhf               | 100       | 90 00 06 90 00 06           |
      | channel-1019 | @band:vhf               | 100       | 90 10 19 126 126 126        |
      | channel-2019 | @band:vhf               | 100       | 90 20 19 126 126 126        |
      | pair         | @band:hf                | 109       | 08 19 50 08 71 90           |
      | one-element  | @band:hf                | 109       | 25 10 00 126 126 126        |
      | hf-channel   | @band:hf                | 109       | 30 12 06 126 126 126        |
      | seven-digits | @band:hf @class:A,coast | 113       | 40 42 09 25 126 126 126 126 |
      | nothing      |                         | telephony | 126 126 126 126 126 126     |

  @DSC-VALUE-012 @clause:M.493-16/A1/8.3.1 @class:A,D,E,H,coast
  Scenario Outline: A refusal with reason <id> is received
    When the operator sends "call: format 120, to ship, category 100, working usual"
    Then the radio transmits "to ship"
    When the bench sends "answer: tc1 104, tc2 <id>"
    Then the radio receives the call

    Examples:
      | id  |
      | 101 |
      | 102 |
      | 103 |
      | 104 |
      | 105 |
      | 106 |
      | 107 |
      | 108 |
      | 109 |

  @DSC-VALUE-013 @clause:M.493-16/A1/8.3.3 @class:A,D,E,coast @option:automatic-service
  Scenario Outline: A received telephone number with <id> digits is repeated in the answer
    When the bench sends "automatic call: number <number>"
    And the operator presses "acknowledge"
    Then the radio transmits "format 123, number <sent>, eos 122"

    Examples:
      | id   | number   | sent              |
      | odd  | 0012345  | [105 00 01 23 45] |
      | even | 00123456 | [106 00 12 34 56] |
