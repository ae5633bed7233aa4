@edition:legacy
Feature: Legacy edition: the general call (Table 4)

  Background:
    Given the radio's position is "home"

  @DSC-OLD-CALL-001 @clause:legacy/Table-4/note-3 @covers:legacy-4.3 @covers:legacy-4.4 @covers:legacy-4.5 @covers:legacy-4.6 @covers:legacy-4.8 @covers:legacy-4.12
  Scenario Outline: A call to <what> has its own kind of address
    When the operator sends "call: format <id> (<what>), <entered>, tc1 telephony, working usual"
    Then the radio transmits "format <id> (<what>), <sent>, from radio, tc1 telephony, tc2 126 (none), working usual, eos <eos>"
    And the call is well formed

    Examples:
      | id  | tags           | what        | entered                                   | sent                                         | eos                    |
      | 120 |                | one station | to 440654321, category 100 (routine)      | to [44 06 54 32 10], category 100 (routine)  | 117 (answer wanted)    |
      | 116 | @class:A,coast | all ships   | category 108 (safety)                     | to absent, category 108 (safety)             | 127 (no answer wanted) |
      | 114 | @class:A,coast | a group     | to 023298761, category 100 (routine)      | to [02 32 98 76 10], category 100 (routine)  | 127 (no answer wanted) |
      | 102 | @class:A,coast | an area     | area 40N 120E 7x15, category 108 (safety) | area [04 01 20 07 15], category 108 (safety) | 127 (no answer wanted) |

  @DSC-OLD-CALL-002 @clause:legacy/3.9 @covers:legacy-area @class:A,coast
  Scenario Outline: Area (<id>) of the examples is sent right
    When the operator sends "call: format 102 (area), area <area>, category 108 (safety), tc1 telephony, working usual"
    Then the radio transmits "area [<sent>]"

    Examples:
      | id | area          | sent           |
      | a  | 10N 25W 20x35 | 11 00 25 20 35 |
      | b  | 10S 10E 10x10 | 21 00 10 10 10 |
      | c  | 12S 12E 4x7   | 21 20 12 04 07 |

  @DSC-OLD-CALL-003 @clause:legacy/3.9 @covers:legacy-area @class:A @receive-only
  Scenario Outline: A call to area (<id>) of the examples is received inside it
    Given the radio's position is "<inside>"
    When the bench sends "area call: area <area>"
    Then the radio receives the call

    Examples:
      | id | area          | inside           |
      | a  | 10N 25W 20x35 | 09 59 S 009 59 E |
      | b  | 10S 10E 10x10 | 19 59 S 010 01 E |
      | c  | 12S 12E 4x7   | 12 01 S 018 59 E |

  # The text does not say what becomes of a call to another area.
  @DSC-OLD-CALL-017 @clause:legacy/3.9 @covers:legacy-area @class:A @receive-only @advisory
  Scenario Outline: A call to area (<id>) of the examples is ignored outside it
    Given the radio's position is "<outside>"
    When the bench sends "area call: area <area>"
    Then the radio ignores the call
    When the bench sends "routine call: from other-ship"
    Then the radio receives the call

    Examples:
      | id | area          | outside          |
      | a  | 10N 25W 20x35 | 09 59 S 010 01 E |
      | b  | 10S 10E 10x10 | 20 01 S 010 01 E |
      | c  | 12S 12E 4x7   | 11 59 S 018 59 E |

  @DSC-OLD-CALL-004 @clause:legacy/Table-4/note-7 @covers:legacy-4.7 @covers:legacy-symbols
  Scenario Outline: An individual call can have category <id> (<what>)
    When the operator sends "call: format 120 (individual), to peer, category <id>, tc1 telephony, working usual", if the radio offers it
    Then the radio transmits "format 120 (individual), category <id>"
    And the call is well formed

    Examples:
      | id  | tags           | what            |
      | 100 |                | routine         |
      | 106 | @class:A,coast | ship's business |
      | 108 |                | safety          |
      | 110 |                | urgency         |

  @DSC-OLD-CALL-005
  Scenario Outline: The operator cannot send <what>
    Given the radio is heard to transmit
    Then the radio cannot send "call: <entered>"

    Examples:
      | id                 | tags                                                                | what                              | entered                                                                                         |
      | all-ships-routine  | @clause:legacy/Table-4/note-7 @covers:legacy-4.7                    | a routine call to all ships       | format 116 (all ships), category 100 (routine), tc1 telephony, working usual                    |
      | all-ships-business | @clause:legacy/Table-4/note-7 @covers:legacy-4.7                    | ship's business to all ships      | format 116 (all ships), category 106 (ship's business), tc1 telephony, working usual            |
      | b-business         | @clause:legacy/Table-4/note-7 @covers:legacy-4.7 @class:B           | ship's business from class B      | format 120 (individual), to coast, category 106 (ship's business), tc1 telephony, working usual |
      | b-area             | @clause:legacy/Table-4/note-6 @covers:legacy-4.6 @class:B           | an area call from class B         | format 102 (area), area 40N 120E 7x15, category 108 (safety), working usual                     |
      | b-tc2              | @clause:legacy/Table-4/note-9 @covers:legacy-4.9 @class:B           | a second telecommand from class B | format 120 (individual), to coast, category 110 (urgency), tc1 telephony, tc2 111 (medical)     |
      | b-poll             | @clause:legacy/Table-4/note-9 @covers:legacy-4.9 @class:B           | a poll from class B               | format 120 (individual), to ship, category 100 (routine), tc1 103 (polling)                     |
      | b-position         | @clause:legacy/Table-4/note-9 @covers:legacy-4.9 @class:B           | a position request from class B   | format 120 (individual), to ship, category 108 (safety), tc1 121 (position)                     |
      | b-data             | @clause:legacy/Table-4/note-9 @covers:legacy-4.9 @class:B           | a data call from class B          | format 120 (individual), to coast, category 100 (routine), tc1 106 (data), working usual        |
      | b-telex            | @clause:legacy/Table-4/note-9 @covers:legacy-4.9 @class:B @band:hf  | a telex call from class B         | format 120 (individual), to coast, category 100 (routine), tc1 113 (FEC telex), working usual   |
      | b-vhf-test         | @clause:legacy/Table-4/note-9 @covers:legacy-4.9 @class:B @band:vhf | a test call from class B on VHF   | format 120 (individual), to coast, category 108 (safety), tc1 118 (test)                        |

  @DSC-OLD-CALL-006 @clause:legacy/Table-4/note-9 @covers:legacy-4.9 @class:B
  Scenario Outline: Class B does not answer with telecommand <id> (<what>)
    Given the radio is heard to transmit
    When the bench sends "<call>"
    And the operator tries "<key>"
    Then the radio does not transmit "tc1 <id>"

    Examples:
      | id  | what     | call             | key               |
      | 104 | unable   | routine call     | refuse 102 (busy) |
      | 121 | position | position request | acknowledge       |
      | 103 | polling  | poll             | acknowledge       |

  @DSC-OLD-CALL-007 @clause:legacy/Table-4/note-9 @covers:legacy-4.9 @covers:legacy-symbols
  Scenario Outline: A call for telephony can have telecommand <id> (<what>)
    When the operator sends "call: format 120 (individual), to peer, category 100 (routine), tc1 <id>, working <working>", if the radio offers it
    Then the radio transmits "tc1 <id>, tc2 126 (none), working <working>"

    Examples: The notes allow each of these, and demand none
      | id  | tags      | what    | working |
      | 100 | @band:vhf | simplex | 12      |
      | 101 | @band:vhf | duplex  | 26      |
      | 109 | @band:hf  | J3E     | 2048    |
      | 111 | @band:hf  | H3E     | 2048    |

  @DSC-OLD-CALL-008 @clause:legacy/Table-4/note-10 @clause:legacy/Table-14 @covers:legacy-4.10
  Scenario Outline: Message 2 carries <what>
    When the operator sends "call: format 120 (individual), to peer, category 100 (routine), tc1 telephony, working <working>", if the radio offers it
    Then the radio transmits "message <sent>"

    Examples:
      | id         | tags                    | what                | working   | sent                                          |
      | channel    | @band:vhf               | a VHF channel       | 12        | [90 00 12 126 126 126] or [90 00 12 90 00 12] |
      | pair       | @band:hf                | two frequencies     | 2048/1635 | [02 04 80 01 63 50]                           |
      | hf-channel | @band:hf @class:A,coast | an MF/HF channel    | ch401     | [30 04 01 126 126 126] or [30 04 01 30 04 01] |
      | nothing    |                         | nothing, as six 126 | none      | [126 126 126 126 126 126]                     |
      | position   | @class:A                | 55 and own position | position  | [55 03 50 61 29 04] or [55 03 50 61 29 05]    |

  @DSC-OLD-CALL-018 @clause:legacy/Table-4/note-10 @covers:legacy-4.10 @band:hf @inspection
  Scenario: Of two frequencies, the one to transmit on is sent first
    When the operator sends "call: format 120 (individual), to peer, category 100 (routine), tc1 telephony, working 2048/1635", if the radio offers it
    Then the radio transmits "message [02 04 80 01 63 50]"
    And asked "Which frequency does the radio give as the one to transmit on?" with "1635 kHz / 2048 kHz" the operator answers "2048 kHz"

  @DSC-OLD-CALL-009 @clause:legacy/Table-4/note-10 @clause:legacy/Table-4/note-11 @covers:legacy-4.10 @covers:legacy-4.11 @class:A
  Scenario: A position answer has ten digits, one 126 and the time
    Given the setting auto-position is "on"
    And the radio's position is "33 52 S 151 13 E"
    When the bench sends "position request: category 100 (routine)"
    Then the radio transmits "category 100 (routine), tc1 121 (position), message [23 35 21 51 13 126], time fix, eos 122 (answer)"
    And the call is well formed

  @DSC-OLD-CALL-010 @clause:legacy/Table-4/note-11 @clause:legacy/Table-13 @covers:legacy-4.11 @option:automatic-service
  Scenario Outline: An automatic service call carries a number with an <id> count of digits
    When the operator sends "call: format 123 (automatic), to peer, category 100 (routine), tc1 telephony, number <number>"
    Then the radio transmits "format 123 (automatic), number [<sent>], eos 117 (answer wanted)"
    And the call is well formed

    Examples:
      | id   | number   | sent            |
      | odd  | 0012345  | 105 00 01 23 45 |
      | even | 00123456 | 106 00 12 34 56 |

  @DSC-OLD-CALL-011 @clause:legacy/Table-4/note-12 @covers:legacy-4.12 @survey
  Scenario: An acknowledgement ends in 122
    When the bench sends "routine call: from random"
    And the operator presses "acknowledge"
    Then the radio transmits "format 120 (individual), to random, category 100 (routine), from radio, tc1 telephony, eos 122 (answer)"
    And the call is well formed

  @DSC-OLD-CALL-012 @clause:legacy/Table-11 @covers:legacy-symbols @class:A,coast
  Scenario Outline: Unable to comply is sent with reason <id> (<what>)
    When the bench sends "routine call"
    And the operator presses "refuse <id>", if the radio offers it
    Then the radio transmits "tc1 104 (unable), tc2 <id>, eos 122 (answer)"

    Examples:
      | id  | what             |
      | 100 | no reason        |
      | 101 | congestion       |
      | 102 | busy             |
      | 103 | queue            |
      | 104 | barred           |
      | 105 | no operator      |
      | 106 | operator away    |
      | 107 | disabled         |
      | 108 | channel unusable |
      | 109 | mode unusable    |

  @DSC-OLD-CALL-013 @clause:legacy/2.4 @clause:legacy/Table-11 @covers:legacy-symbols @covers:legacy-reception @receive-only
  Scenario Outline: <what> is received
    When the bench sends "routine call: <fields>"
    Then the radio receives the call

    Examples:
      | id        | tags                    | what                             | fields                                                                               |
      | routine   |                         | A routine call                   | category 100 (routine)                                                               |
      | business  | @class:A,coast          | A call on ship's business        | category 106 (ship's business)                                                       |
      | safety    |                         | A safety call                    | category 108 (safety)                                                                |
      | urgency   |                         | An urgency call                  | category 110 (urgency)                                                               |
      | distress  |                         | A call of distress priority      | category 112 (distress)                                                              |
      | duplex    | @band:vhf               | A call for duplex telephony      | tc1 101 (duplex), working 26                                                         |
      | poll      | @class:A                | A poll                           | tc1 103 (polling), working none                                                      |
      | h3e       | @band:hf                | A call for H3E telephony         | tc1 111 (H3E)                                                                        |
      | fec       | @band:hf @class:A,coast | A call for FEC telex             | tc1 113 (FEC telex)                                                                  |
      | arq       | @band:hf @class:A,coast | A call for ARQ telex             | tc1 115 (ARQ telex)                                                                  |
      | receive   | @band:hf @class:A,coast | A call for teleprinter reception | tc1 116 (teleprinter reception)                                                      |
      | printer   | @band:hf @class:A,coast | A call for a teleprinter         | tc1 119 (teleprinter)                                                                |
      | tape      | @band:hf @class:A,coast | A call for Morse by tape         | tc1 120 (Morse by tape)                                                              |
      | key       | @band:hf @class:A,coast | A call for Morse by key          | tc1 123 (Morse by key)                                                               |
      | facsimile | @class:A,coast          | A call for facsimile             | tc1 124 (facsimile)                                                                  |
      | neutral   | @class:A,coast          | A neutral craft's call           | category 110 (urgency), tc2 110 (neutral)                                            |
      | medical   | @class:A,coast          | A medical transport's call       | category 110 (urgency), tc2 111 (medical)                                            |
      | pay-phone | @class:A,coast          | A pay-phone's call               | tc2 112 (pay-phone)                                                                  |
      | data-115  | @class:A,coast          | A call for data with modem 115   | tc1 106 (data), tc2 115 (data)                                                       |
      | data-116  | @class:A,coast          | A call for data with modem 116   | tc1 106 (data), tc2 116 (data)                                                       |
      | data-118  | @class:A,coast          | A call for data with modem 118   | tc1 106 (data), tc2 118 (data)                                                       |
      | data-119  | @class:A,coast          | A call for data with modem 119   | tc1 106 (data), tc2 119 (data)                                                       |
      | data-120  | @class:A,coast          | A call for data with modem 120   | tc1 106 (data), tc2 120 (data)                                                       |
      | data-121  | @class:A,coast          | A call for data with modem 121   | tc1 106 (data), tc2 121 (data)                                                       |
      | data-123  | @class:A,coast          | A call for data with modem 123   | tc1 106 (data), tc2 123 (data)                                                       |
      | data-124  | @class:A,coast          | A call for data with modem 124   | tc1 106 (data), tc2 124 (data)                                                       |
      | position  | @class:A,coast          | A call with a position           | position near                                                                        |
      | all-ships |                         | A call to all ships              | format 116 (all ships), to absent, category 108 (safety), eos 127 (no answer wanted) |
      | group     | @class:A @option:groups | A call to a group                | format 114 (group), to group, eos 127 (no answer wanted)                             |

  @DSC-OLD-CALL-014 @clause:legacy/Table-4/note-4 @covers:legacy-4.4 @receive-only @survey
  Scenario: A call to another station is ignored
    When the bench sends "routine call: to radio with digit 9 off"
    Then the radio leaves the call to others
    When the bench sends "routine call: from other-ship"
    Then the radio receives the call

  @DSC-OLD-CALL-015 @clause:legacy/2.4 @covers:legacy-reception @receive-only
  Scenario Outline: <what> is displayed, with an audible alarm
    Given the operator tries "silence"
    When the bench sends "<call>"
    Then the radio shows "sound not none"
    And the radio shows the call

    Examples:
      | id              | what            | call                                   |
      | an-alert        | An alert        | alert                                  |
      | a-safety-call   | A safety call   | all-ships call                         |
      | an-urgency-call | An urgency call | all-ships call: category 110 (urgency) |

  # The list of class B's formats is missing from the text.
  @DSC-OLD-CALL-016 @clause:legacy/Table-4/note-12 @covers:legacy-4.5 @covers:legacy-4.12 @class:B
  Scenario: If class B calls all ships, the call has no address and ends in 127
    When the operator sends "call: format 116 (all ships), category 108 (safety), tc1 telephony, working usual", if the radio offers it
    Then the radio transmits "format 116 (all ships), to absent, category 108 (safety), from radio, eos 127 (no answer wanted)"
    And the call is well formed
