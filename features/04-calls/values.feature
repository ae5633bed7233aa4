@edition:m493-16
Feature: The coding of values
  Small domains are swept, because faults hide in the values that nobody tried.

  @DSC-VALUE-003 @clause:M.493-16/A1/8.1.2 @clause:M.493-16/A1/8.1.3 @covers:POS-6 @class:A,D,E,H
  Scenario: Without a position, an alert carries five 99 and the time 88 88
    Given the radio has no position
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert), position [99 99 99 99 99], time [88 88]"

  @DSC-VALUE-004 @clause:M.493-16/A1/11.4 @class:A,D,E,H
  Scenario Outline: The expansion of a position <what> adds to its magnitude
    Given the radio's position is "<position>"
    When the operator sends "alert"
    Then the radio transmits "position <position>, expansion <position>"

    Examples:
      | id             | what                            | position                   |
      | south-west     | in the south-west               | 34 36.7500 S 058 22.0500 W |
      | leading-zeros  | whose decimals begin with zeros | 50 27.0490 N 003 31.0080 W |
      | about-to-carry | just short of whole degrees     | 59 59.9999 N 179 59.9999 E |
      | anywhere       | drawn at random                 | random                     |

  @DSC-VALUE-005 @clause:M.493-16/A1/5.2 @clause:M.493-16/A1/7.1
  Scenario Outline: The identity <id> is sent as its nine digits and a 0
    When the operator sends "call: format 120 (individual), to <id>, category 108 (safety), tc1 118 (test)"
    Then the radio transmits "to <symbols>, from radio"

    Examples:
      | id        | tags                 | symbols          |
      | 002320001 | @class:A,D,E,H,coast | [00 23 20 00 10] |
      | 200000000 |                      | [20 00 00 00 00] |
      | 775999999 |                      | [77 59 99 99 90] |
      | 823201234 | @class:A,D,E,H,coast | [82 32 01 23 40] |

  @DSC-VALUE-006 @clause:M.493-16/A1/8.3.2 @covers:SN-6 @class:A,D,E,H,coast
  Scenario Outline: <what> is sent right
    When the operator sends "call: format 120 (individual), to ship, category 100 (routine), tc1 <tc1>, working <working><on>", if the radio offers it
    Then the radio transmits "message <sent>"

    Examples: The standard says how each is coded, not that a radio must have it
      | id           | tags                               | what                          | tc1             | working         | on           | sent                                                       |
      | channel-6    | @band:vhf                          | Channel 6                     | 100 (telephony) | 6               |              | [90 00 06 126 126 126] or [90 00 06 90 00 06]              |
      | channel-77   | @band:vhf                          | Channel 77                    | 100 (telephony) | 77              |              | [90 00 77 126 126 126] or [90 00 77 90 00 77]              |
      | channel-1019 | @band:vhf @class:A,coast           | Channel 1019                  | 100 (telephony) | 1019            |              | [90 10 19 126 126 126] or [90 10 19 90 10 19]              |
      | channel-2019 | @band:vhf @class:coast             | Channel 2019                  | 100 (telephony) | 2019            |              | [90 20 19 126 126 126] or [90 20 19 90 20 19]              |
      | mf           | @band:hf                           | An MF working frequency       | 109 (J3E)       | 2048            |              | [02 04 80 126 126 126] or [02 04 80 02 04 80]              |
      | 12-mhz       | @band:hf @option:hf                | A working frequency at 12 MHz | 109 (J3E)       | 12353           | , on 12577.5 | [12 35 30 126 126 126] or [12 35 30 12 35 30]              |
      | 25-mhz       | @band:hf @option:hf                | A working frequency at 25 MHz | 109 (J3E)       | 25100           | , on 25208.5 | [25 10 00 126 126 126] or [25 10 00 25 10 00]              |
      | pair         | @band:hf @option:hf @class:coast   | A pair of frequencies         | 109 (J3E)       | 8719/8195       | , on 8436.5  | [08 71 90 08 19 50]                                        |
      | seven-digits | @band:hf @option:hf @class:A,coast | A frequency of seven digits   | 113 (FEC telex) | 4202.25/4202.25 | , on 4208    | [40 42 02 25 40 42 02 25] or [40 42 02 25 126 126 126 126] |

  @DSC-VALUE-007 @clause:M.493-16/A1/5.3 @band:hf
  Scenario Outline: <what> is sent right
    When the operator sends "call: format 102 (area), area <area>, category 108 (safety), working distress", if the radio offers it
    Then the radio transmits "format 102 (area), area [<sent>]"

    Examples: A ship need only take a centre and a range (A1 §12.8)
      | id         | what                      | area          | sent           |
      | figure-a   | Area (a) of Fig. A1-6     | 11S 12E 3x5   | 21 10 12 03 05 |
      | figure-b   | Area (b) of Fig. A1-6     | 10S 10E 10x10 | 21 00 10 10 10 |
      | figure-c   | Area (c) of Fig. A1-6     | 10N 20W 20x30 | 11 00 20 20 30 |
      | date-line  | An area across 180°       | 5N 175E 10x10 | 00 51 75 10 10 |
      | south-west | An area in the south-west | 30S 60W 5x9   | 33 00 60 05 09 |

  @DSC-VALUE-008 @clause:M.493-16/A1/8.3.3 @class:A,D,E,coast @option:automatic-service
  Scenario Outline: A telephone number <what> is sent right
    When the operator sends "call: format 123 (automatic), to peer, tc1 telephony, number <number>"
    Then the radio transmits "format 123 (automatic), number <sent>"

    Examples:
      | id       | what                         | number           | sent                          |
      | shortest | of one digit                 | 7                | [105 07]                      |
      | odd      | with an odd count of digits  | 0012345          | [105 00 01 23 45]             |
      | even     | with an even count of digits | 00123456         | [106 00 12 34 56]             |
      | longest  | of sixteen digits            | 0082512345678901 | [106 00 82 51 23 45 67 89 01] |
      | any      | drawn at random              | random           | random                        |

  @DSC-VALUE-009 @clause:M.493-16/A1/8.1 @class:A,D,E,H,coast @receive-only
  Scenario Outline: An alert <what> is received
    When the bench sends "alert: <values>"
    Then the radio receives the call

    Examples:
      | id            | what                                      | values                                    |
      | fire          | for fire                                  | nature 100 (fire)                         |
      | collision     | for collision                             | nature 102 (collision)                    |
      | grounding     | for grounding                             | nature 103 (grounding)                    |
      | listing       | for listing                               | nature 104 (listing)                      |
      | sinking       | for sinking                               | nature 105 (sinking)                      |
      | adrift        | for a ship adrift                         | nature 106 (adrift)                       |
      | undesignated  | for an undesignated distress              | nature 107 (undesignated)                 |
      | abandoning    | for abandoning ship                       | nature 108 (abandoning ship)              |
      | piracy        | for piracy                                | nature 109 (piracy)                       |
      | man-overboard | for a man overboard                       | nature 110 (man overboard)                |
      | north-west    | from the north-west                       | position 50 27 N 003 31 W                 |
      | south-east    | from the south-east                       | position 33 52 S 151 13 E                 |
      | south-west    | from the south-west                       | position 34 36 S 091 22 W                 |
      | zero          | from 0°, 0°                               | position 00 00 N 000 00 E                 |
      | date-line     | from 180°                                 | position 16 47 S 180 00 E                 |
      | pole          | from the North Pole                       | position 90 00 N 000 00 E                 |
      | no-position   | without a position                        | position unknown                          |
      | no-time       | without a time                            | time unknown                              |
      | nothing-known | with neither position nor time            | position unknown, time unknown            |
      | nines         | from an identity with pairs of 9 and of 0 | from 209999000                            |
      | midnight      | timed at midnight                         | time 00:00                                |
      | any           | with random values                        | from random, position random, time random |

  @DSC-VALUE-010 @clause:M.493-16/A1/8.4 @class:A,D,E,coast @receive-only
  Scenario: A relay for a ship of unknown identity is received
    When the bench sends "individual relay: casualty [126 126 126 126 126], position unknown, time unknown"
    Then the radio receives the call

  @DSC-VALUE-011 @clause:M.493-16/A1/8.3.2 @class:A,D,E,H,coast @receive-only
  Scenario Outline: A call that proposes <what> is received
    When the bench sends "routine call: tc1 <tc1>, message [<message>]"
    Then the radio receives the call

    Examples:
      | id           | tags                    | what                        | tc1             | message                     |
      | one-channel  | @band:vhf               | a channel once              | 100 (telephony) | 90 00 06 126 126 126        |
      | two-channels | @band:vhf               | a channel twice             | 100 (telephony) | 90 00 06 90 00 06           |
      | channel-1019 | @band:vhf               | channel 1019                | 100 (telephony) | 90 10 19 126 126 126        |
      | channel-2019 | @band:vhf               | channel 2019                | 100 (telephony) | 90 20 19 126 126 126        |
      | pair         | @band:hf                | a pair of frequencies       | 109 (J3E)       | 08 19 50 08 71 90           |
      | one-element  | @band:hf                | one frequency               | 109 (J3E)       | 25 10 00 126 126 126        |
      | hf-channel   | @band:hf                | an MF/HF channel number     | 109 (J3E)       | 30 12 06 126 126 126        |
      | seven-digits | @band:hf @class:A,coast | a frequency of seven digits | 113 (FEC telex) | 40 42 09 25 126 126 126 126 |
      | nothing      |                         | no channel                  | telephony       | 126 126 126 126 126 126     |

  @DSC-VALUE-012 @clause:M.493-16/A1/8.3.1 @class:A,D,E,H,coast
  Scenario Outline: A refusal with reason <id> (<what>) is received
    When the operator sends "call: format 120 (individual), to ship, category 100 (routine), working usual"
    Then the radio transmits "to ship"
    When the bench sends "answer: tc1 104 (unable), tc2 <id>"
    Then the radio receives the call

    Examples:
      | id  | what             |
      | 101 | congestion       |
      | 102 | busy             |
      | 103 | queue            |
      | 104 | barred           |
      | 105 | no operator      |
      | 106 | operator away    |
      | 107 | disabled         |
      | 108 | channel unusable |
      | 109 | mode unusable    |

  @DSC-VALUE-013 @clause:M.493-16/A1/8.3.3 @class:A,D,E,coast @option:automatic-service
  Scenario Outline: A received telephone number with an <id> count of digits is repeated in the answer
    When the bench sends "automatic call: number <number>"
    And the operator presses "acknowledge"
    Then the radio transmits "format 123 (automatic), number <sent>, eos 122 (answer)"

    Examples:
      | id   | number   | sent              |
      | odd  | 0012345  | [105 00 01 23 45] |
      | even | 00123456 | [106 00 12 34 56] |

  @DSC-VALUE-014 @clause:M.493-16/A1/8.3.2 @band:hf @class:A,coast @option:automatic-service @sweep
  Scenario: An automatic service call for telex is received with frequencies of seven digits
    When the bench sends "automatic call: tc1 113 (FEC telex), working 4210.25/4172.75"
    Then the radio receives the call
