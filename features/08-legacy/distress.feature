@edition:legacy
Feature: Legacy edition: distress calls (Tables 5 to 7)

  Background:
    Given the radio's position is "home"

  @DSC-OLD-ALERT-001 @clause:legacy/Table-5 @class:A,B
  @covers:legacy-5.1 @covers:legacy-5.2 @covers:legacy-5.3 @covers:legacy-5.4 @covers:legacy-5.6 @covers:legacy-5.7 @covers:legacy-5.8 @covers:legacy-5.9 @covers:legacy-5.10
  Scenario Outline: An alert on <what> is right in every field, and has no expansion
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert), from radio, position home, time fix, mode <modes>, eos 127 (no answer wanted), expansion none"
    And the call is well formed

    Examples:
      | id      | tags               | what             | modes                                                        |
      | vhf     | @band:vhf @class:A | VHF              | 100 (simplex) or 101 (duplex)                                |
      | vhf-b   | @band:vhf @class:B | VHF from class B | 100 (simplex)                                                |
      | mf-hf   | @band:hf @class:A  | MF/HF            | 109 (J3E) or 111 (H3E) or 113 (FEC telex) or 115 (ARQ telex) |
      | mf-hf-b | @band:hf @class:B  | MF from class B  | 109 (J3E) or 111 (H3E)                                       |

  @DSC-OLD-ALERT-002 @clause:legacy/Table-5/note-5 @covers:legacy-5.5 @covers:legacy-symbols @class:A
  Scenario Outline: Class A sends nature <id> (<what>)
    When the operator sends "alert: nature <id>"
    Then the radio transmits "format 112 (alert), nature <id>"

    Examples:
      | id  | what            |
      | 100 | fire            |
      | 101 | flooding        |
      | 102 | collision       |
      | 103 | grounding       |
      | 104 | listing         |
      | 105 | sinking         |
      | 106 | adrift          |
      | 107 | undesignated    |
      | 108 | abandoning ship |

  @DSC-OLD-ALERT-003 @clause:legacy/Table-5/note-5 @covers:legacy-5.5
  Scenario Outline: Class <class> never sends nature <nature>
    When the operator tries to prepare "alert: nature <nature>"
    And the operator presses "distress"
    Then the radio transmits "format 112 (alert), nature <sent>"

    Examples:
      | id        | tags     | class | nature              | sent               |
      | class-b   | @class:B | B     | 105 (sinking)       | 107 (undesignated) |
      | piracy    | @class:A | A     | 109 (piracy)        | 100-108            |
      | overboard | @class:A | A     | 110 (man overboard) | 100-108            |

  @DSC-OLD-ALERT-004 @clause:legacy/Table-5/note-6 @clause:legacy/Table-5/note-7 @covers:legacy-5.6 @covers:legacy-5.7 @class:A,B
  Scenario: Without a position, an alert carries five 99 and the time 88 88
    Given the radio has no position
    When the operator sends "alert"
    Then the radio transmits "position [99 99 99 99 99], time [88 88]"

  @DSC-OLD-ALERT-005 @clause:legacy/Table-5/note-6 @covers:legacy-5.6 @class:A,B
  Scenario Outline: A position in the <id> has quadrant <quadrant>
    Given the radio's position is "<position>"
    When the operator sends "alert"
    Then the radio transmits "position [<sent>]"

    Examples:
      | id         | quadrant | position         | sent           |
      | north-west | 1        | 50 27 N 003 31 W | 15 02 70 03 31 |
      | south-east | 2        | 33 52 S 151 13 E | 23 35 21 51 13 |
      | south-west | 3        | 34 36 S 058 22 W | 33 43 60 58 22 |

  @DSC-OLD-ALERT-006 @clause:legacy/2.4 @clause:legacy/Table-5 @covers:legacy-reception @receive-only
  Scenario Outline: <what> is received
    When the bench sends "<call>"
    Then the radio receives the call

    Examples:
      | id                 | tags                    | what                           | call                                  |
      | an-alert           |                         | An alert                       | alert: from random, position random   |
      | a-beacon-alert     |                         | A beacon's alert               | alert: nature 112 (EPIRB)             |
      | an-unknown-place   |                         | An alert from an unknown place | alert: position unknown, time unknown |
      | an-h3e-alert       | @band:hf                | An alert that asks for H3E     | alert: mode 111 (H3E)                 |
      | a-telex-alert      | @band:hf @class:A,coast | An alert that asks for telex   | alert: mode 113 (FEC telex)           |
      | an-acknowledgement |                         | A distress acknowledgement     | distress acknowledgement              |
      | an-all-ships-relay |                         | A relay to all ships           | all-ships relay                       |
      | an-area-relay      | @class:A                | A relay to an area             | area relay                            |
      | a-relay-to-coast   | @class:coast            | A relay to a coast station     | individual relay                      |

  @DSC-OLD-ALERT-007 @clause:legacy/Table-5/note-4 @covers:legacy-5.4 @class:coast
  Scenario: A coast station cannot send an alert
    Given the radio is heard to transmit
    Then the radio cannot send "alert"

  @DSC-OLD-ACK-001 @clause:legacy/Table-6 @class:coast
  @covers:legacy-6.1 @covers:legacy-6.2 @covers:legacy-6.3 @covers:legacy-6.4 @covers:legacy-6.5 @covers:legacy-6.6 @covers:legacy-6.7
  @covers:legacy-6.8 @covers:legacy-6.9 @covers:legacy-6.10 @covers:legacy-6.11 @covers:legacy-6.12 @covers:legacy-6.13
  Scenario Outline: A coast station's acknowledgement copies an alert <what>
    When the bench sends "alert: <information>"
    And the operator presses "acknowledge"
    Then the radio transmits "format 116 (all ships), category 108 (safety) or 110 (urgency) or 112 (distress), from radio, tc1 110 (distress acknowledgement), casualty casualty, eos 127 (no answer wanted)"
    And the call has "<information>"
    And the call is well formed

    Examples:
      | id            | tags     | what                           | information                                                               |
      | a-position    |          | with a position                | nature 105 (sinking), position random, time random, mode telephony        |
      | nothing-known |          | with neither position nor time | nature 107 (undesignated), position unknown, time unknown, mode telephony |
      | a-beacon      |          | from a beacon                  | nature 112 (EPIRB), position near, time 14:25, mode telephony             |
      | telex         | @band:hf | that asks for telex            | nature 100 (fire), position near, time 14:25, mode 113 (FEC telex)        |

  @DSC-OLD-RELAY-001 @clause:legacy/Table-7
  @covers:legacy-7.1 @covers:legacy-7.2 @covers:legacy-7.3 @covers:legacy-7.4 @covers:legacy-7.5 @covers:legacy-7.6 @covers:legacy-7.7 @covers:legacy-7.8
  @covers:legacy-7.9 @covers:legacy-7.10 @covers:legacy-7.11 @covers:legacy-7.12 @covers:legacy-7.13 @covers:legacy-7.14 @covers:legacy-7.15 @covers:legacy-7.16
  Scenario Outline: A relay to <what> copies the alert
    When the bench sends "alert: nature 105 (sinking)"
    And the operator sends "relay: <address>"
    Then the radio transmits "<address>, from radio, tc1 112 (relay), eos <eos>"
    And the call has "casualty casualty, nature 105 (sinking), position near, time 14:25, mode <modes>"
    And the call is well formed

    Examples: Class B may put a mode of its own. Note (15) prints 122 where note (12) of Table 4 gives 117
      | id               | tags           | what                         | address                                | eos                                 | modes                                  |
      | a-coast-station  | @class:A       | a coast station              | format 120 (individual), to coast      | 117 (answer wanted) or 122 (answer) | telephony                              |
      | the-coast-from-b | @class:B       | a coast station from class B | format 120 (individual), to coast      | 117 (answer wanted) or 122 (answer) | telephony or 101 (duplex) or 111 (H3E) |
      | all-ships        | @class:A,coast | all ships                    | format 116 (all ships)                 | 127 (no answer wanted)              | telephony                              |
      | an-area          | @class:A,coast | an area                      | format 102 (area), area 40N 120E 10x15 | 127 (no answer wanted)              | telephony                              |

  @DSC-OLD-RELAY-002 @clause:legacy/Table-7/note-6 @covers:legacy-7.6 @class:B
  Scenario: Class B cannot relay to an area
    Given the radio is heard to transmit
    When the bench sends "alert"
    Then the radio cannot send "relay: format 102 (area), area 40N 120E 10x15"

  @DSC-OLD-RELAY-003 @clause:legacy/Table-7/note-15 @covers:legacy-7.15 @class:coast
  Scenario: A coast station acknowledges a ship's relay with 122
    When the bench sends "individual relay"
    And the operator presses "acknowledge"
    Then the radio transmits "format 120 (individual), to ship, from radio, tc1 112 (relay), eos 122 (answer)"
    And the call has "casualty casualty, nature 101 (flooding), position near, time 14:25, mode telephony"
    And the call is well formed

  @DSC-OLD-RELAY-004 @clause:legacy/Table-7 @covers:legacy-7.10 @covers:legacy-7.11 @covers:legacy-7.12 @covers:legacy-7.13 @covers:legacy-7.14 @class:A,coast
  Scenario: A relay of a relay names the ship in distress, and not the station that relayed
    When the bench sends "all-ships relay: from other-ship, nature 105 (sinking), position moved, time 09:07"
    And the operator sends "relay: format 116 (all ships)", if the radio offers it
    Then the radio transmits "from radio, tc1 112 (relay), casualty casualty, nature 105 (sinking), position moved, time 09:07, mode telephony"

  @DSC-OLD-ALERT-008 @clause:legacy/Table-5/note-8 @covers:legacy-5.8 @class:B
  Scenario Outline: Class B never asks for mode <mode> in an alert
    When the operator tries to prepare "alert: mode <mode>"
    And the operator presses "distress"
    Then the radio transmits "format 112 (alert), mode <sent>"

    Examples:
      | id     | tags      | mode            | sent                   |
      | duplex | @band:vhf | 101 (duplex)    | 100 (simplex)          |
      | telex  | @band:hf  | 113 (FEC telex) | 109 (J3E) or 111 (H3E) |
