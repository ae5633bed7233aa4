@edition:legacy
Feature: Legacy edition: distress calls (Tables 5 to 7)

  Background:
    Given the radio's position is "home"

  @DSC-OLD-ALERT-001 @clause:legacy/Table-5 @class:A,B
  @covers:legacy-5.1 @covers:legacy-5.2 @covers:legacy-5.3 @covers:legacy-5.4 @covers:legacy-5.6 @covers:legacy-5.7 @covers:legacy-5.8 @covers:legacy-5.9 @covers:legacy-5.10
  Scenario Outline: An alert on <id> is right in every field, and has no expansion
    When the operator sends "alert"
    Then the radio transmits "format 112, from radio, position home, time fix, mode <modes>, eos 127, expansion none"
    And the call is well formed

    Examples:
      | id      | tags               | modes                    |
      | vhf     | @band:vhf @class:A | 100 or 101               |
      | vhf-b   | @band:vhf @class:B | 100                      |
      | mf-hf   | @band:hf @class:A  | 109 or 111 or 113 or 115 |
      | mf-hf-b | @band:hf @class:B  | 109 or 111               |

  @DSC-OLD-ALERT-002 @clause:legacy/Table-5/note-5 @covers:legacy-5.5 @covers:legacy-symbols @class:A
  Scenario Outline: Class A sends nature <id>
    When the operator sends "alert: nature <id>"
    Then the radio transmits "format 112, nature <id>"

    Examples:
      | id  |
      | 100 |
      | 101 |
      | 102 |
      | 103 |
      | 104 |
      | 105 |
      | 106 |
      | 107 |
      | 108 |

  @DSC-OLD-ALERT-003 @clause:legacy/Table-5/note-5 @covers:legacy-5.5
  Scenario Outline: Class <class> never sends nature <nature>
    When the operator tries to prepare "alert: nature <nature>"
    And the operator presses "distress"
    Then the radio transmits "format 112, nature <sent>"

    Examples:
      | id        | tags     | class | nature | sent    |
      | class-b   | @class:B | B     | 105    | 107     |
      | piracy    | @class:A | A     | 109    | 100-108 |
      | overboard | @class:A | A     | 110    | 100-108 |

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
  Scenario Outline: <id> is received
    When the bench sends "<call>"
    Then the radio receives the call

    Examples:
      | id                 | tags                    | call                                  |
      | an-alert           |                         | alert: from random, position random   |
      | a-beacon-alert     |                         | alert: nature 112                     |
      | an-unknown-place   |                         | alert: position unknown, time unknown |
      | an-h3e-alert       | @band:hf                | alert: mode 111                       |
      | a-telex-alert      | @band:hf @class:A,coast | alert: mode 113                       |
      | an-acknowledgement |                         | distress acknowledgement              |
      | an-all-ships-relay |                         | all-ships relay                       |
      | an-area-relay      | @class:A                | area relay                            |
      | a-relay-to-coast   | @class:coast            | individual relay                      |

  @DSC-OLD-ALERT-007 @clause:legacy/Table-5/note-4 @covers:legacy-5.4 @class:coast
  Scenario: A coast station cannot send an alert
    Given the radio is heard to transmit
    Then the radio cannot send "alert"

  @DSC-OLD-ACK-001 @clause:legacy/Table-6 @class:coast
  @covers:legacy-6.1 @covers:legacy-6.2 @covers:legacy-6.3 @covers:legacy-6.4 @covers:legacy-6.5 @covers:legacy-6.6 @covers:legacy-6.7
  @covers:legacy-6.8 @covers:legacy-6.9 @covers:legacy-6.10 @covers:legacy-6.11 @covers:legacy-6.12 @covers:legacy-6.13
  Scenario Outline: A coast station's acknowledgement copies an alert with <id>
    When the bench sends "alert: <information>"
    And the operator presses "acknowledge"
    Then the radio transmits "format 116, category 108 or 110 or 112, from radio, tc1 110, casualty casualty, eos 127"
    And the call has "<information>"
    And the call is well formed

    Examples:
      | id            | tags     | information                                                |
      | a-position    |          | nature 105, position random, time random, mode telephony   |
      | nothing-known |          | nature 107, position unknown, time unknown, mode telephony |
      | a-beacon      |          | nature 112, position near, time 14:25, mode telephony      |
      | telex         | @band:hf | nature 100, position near, time 14:25, mode 113            |

  @DSC-OLD-RELAY-001 @clause:legacy/Table-7
  @covers:legacy-7.1 @covers:legacy-7.2 @covers:legacy-7.3 @covers:legacy-7.4 @covers:legacy-7.5 @covers:legacy-7.6 @covers:legacy-7.7 @covers:legacy-7.8
  @covers:legacy-7.9 @covers:legacy-7.10 @covers:legacy-7.11 @covers:legacy-7.12 @covers:legacy-7.13 @covers:legacy-7.14 @covers:legacy-7.15 @covers:legacy-7.16
  Scenario Outline: A relay to <id> copies the alert
    When the bench sends "alert: nature 105"
    And the operator sends "relay: <address>"
    Then the radio transmits "<address>, from radio, tc1 112, eos <eos>"
    And the call has "casualty casualty, nature 105, position near, time 14:25, mode <modes>"
    And the call is well formed

    Examples: Class B may put a mode of its own. Note (15) prints 122 where note (12) of Table 4 gives 117
      | id               | tags           | address                         | eos        | modes                   |
      | a-coast-station  | @class:A       | format 120, to coast            | 117 or 122 | telephony               |
      | the-coast-from-b | @class:B       | format 120, to coast            | 117 or 122 | telephony or 101 or 111 |
      | all-ships        | @class:A,coast | format 116                      | 127        | telephony               |
      | an-area          | @class:A,coast | format 102, area 40N 120E 10x15 | 127        | telephony               |

  @DSC-OLD-RELAY-002 @clause:legacy/Table-7/note-6 @covers:legacy-7.6 @class:B
  Scenario: Class B cannot relay to an area
    Given the radio is heard to transmit
    When the bench sends "alert"
    Then the radio cannot send "relay: format 102, area 40N 120E 10x15"

  @DSC-OLD-RELAY-003 @clause:legacy/Table-7/note-15 @covers:legacy-7.15 @class:coast
  Scenario: A coast station acknowledges a ship's relay with 122
    When the bench sends "individual relay"
    And the operator presses "acknowledge"
    Then the radio transmits "format 120, to ship, from radio, tc1 112, eos 122"
    And the call has "casualty casualty, nature 101, position near, time 14:25, mode telephony"
    And the call is well formed

  @DSC-OLD-ALERT-008 @clause:legacy/Table-5/note-8 @covers:legacy-5.8 @class:B
  Scenario Outline: Class B never asks for mode <mode> in an alert
    When the operator tries to prepare "alert: mode <mode>"
    And the operator presses "distress"
    Then the radio transmits "format 112, mode <sent>"

    Examples:
      | id     | tags      | mode | sent       |
      | duplex | @band:vhf | 101  | 100        |
      | telex  | @band:hf  | 113  | 109 or 111 |
