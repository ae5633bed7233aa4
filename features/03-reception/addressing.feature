@edition:m493-16 @class:A,D,E,H,coast @receive-only
Feature: Addressing

  @DSC-ADDR-001 @clause:M.493-16/A1/5.1 @covers:AF-1
  Scenario Outline: <what> is for every station
    When the bench sends "<call>"
    Then the radio receives the call

    Examples:
      | id  | what                | call                     |
      | 112 | A distress alert    | alert                    |
      | 116 | A call to all ships | distress acknowledgement |

  @DSC-ADDR-002 @clause:M.493-16/A1/5.2 @covers:AF-2 @covers:AF-4
  Scenario Outline: A call to the radio's identity with digit <id> changed is ignored
    When the bench sends "routine call: to radio with digit <id> off"
    Then the radio leaves the call to others
    When the bench sends "routine call: from other-ship"
    Then the radio receives the call

    Examples:
      | id |
      | 1  |
      | 2  |
      | 3  |
      | 4  |
      | 5  |
      | 6  |
      | 7  |
      | 8  |
      | 9  |

  @DSC-ADDR-003 @clause:M.493-16/A1/5.2 @covers:AF-3 @covers:AF-4 @option:groups
  Scenario Outline: A call to <what> is ignored, and one to the radio's group is received
    When the bench sends "group call: to <group>"
    Then the radio leaves the call to others
    When the bench sends "group call: from other-ship"
    Then the radio receives the call

    Examples:
      | id      | what                            | group                  |
      | other   | another group                   | other-group            |
      | digit-2 | a group that differs in digit 2 | group with digit 2 off |
      | digit-9 | a group that differs in digit 9 | group with digit 9 off |
      | digit-5 | a group that differs in digit 5 | group with digit 5 off |

  @DSC-ADDR-004 @clause:M.493-16/A1/5.2 @covers:AF-2 @covers:AF-4 @class:A,D,E,coast @option:automatic-service
  Scenario: A call of the automatic service is received only by the station it names
    When the bench sends "automatic call: to other-ship, from random"
    Then the radio leaves the call to others
    When the bench sends "automatic call"
    Then the radio receives the call

  @DSC-AREA-001 @clause:M.493-16/A1/5.3 @clause:M.493-16/A1/12.1.7 @covers:AF-5 @covers:AF-6 @class:A,D,E
  Scenario Outline: A relay to an area alarms just inside <what>, and not just outside
    Given the radio's position is "<outside>"
    When the bench sends "area relay: area <area>, position unknown, time unknown"
    Then the radio shows "sound not two-tone"
    Given the radio's position is "<inside>"
    When the bench sends "same: casualty other-ship, nature 105 (sinking)"
    Then the radio shows "sound two-tone"

    Examples: One minute of arc on either side of each edge
      | id              | what                                  | area          | inside           | outside          |
      | north           | its northern edge                     | 40N 120E 7x15 | 39 59 N 129 00 E | 40 01 N 129 00 E |
      | south           | its southern edge                     | 40N 120E 7x15 | 33 01 N 129 00 E | 32 59 N 129 00 E |
      | west            | its western edge                      | 40N 120E 7x15 | 35 00 N 120 01 E | 35 00 N 119 59 E |
      | east            | its eastern edge                      | 40N 120E 7x15 | 35 00 N 134 59 E | 35 00 N 135 01 E |
      | equator-north   | its northern edge, across the equator | 10N 20W 20x30 | 09 59 N 010 00 W | 10 01 N 010 00 W |
      | equator-south   | its southern edge, across the equator | 10N 20W 20x30 | 09 59 S 010 00 W | 10 01 S 010 00 W |
      | greenwich-west  | its western edge, across Greenwich    | 10N 20W 20x30 | 05 00 N 019 59 W | 05 00 N 020 01 W |
      | greenwich-east  | its eastern edge, across Greenwich    | 10N 20W 20x30 | 05 00 N 009 59 E | 05 00 N 010 01 E |
      | date-line-west  | its western edge, across 180°         | 5N 175E 10x10 | 02 00 S 175 01 E | 02 00 S 174 59 E |
      | date-line-east  | its eastern edge, across 180°         | 5N 175E 10x10 | 02 00 S 175 01 W | 02 00 S 174 59 W |
      | south-east-top  | its northern edge, in the south-east  | 11S 12E 3x5   | 11 01 S 014 00 E | 10 59 S 014 00 E |
      | south-west-foot | its southern edge, in the south-west  | 30S 60W 5x9   | 34 59 S 055 00 W | 35 01 S 055 00 W |

  @DSC-AREA-002 @clause:M.493-16/A1/12.1.7 @covers:AF-5
  Scenario Outline: A radio that does not know its position alarms for <what> to any area
    Given the radio has no position
    When the bench sends "<call>, area 30S 60W 5x9"
    Then the radio shows "sound <sound>"

    Examples:
      | id      | tags                | what            | call                              | sound    |
      | relay   | @class:A,D,E        | a relay         | area relay: nature 105 (sinking)  | two-tone |
      | urgency | @class:A,E @band:hf | an urgency call | area call: category 110 (urgency) | urgency  |

  @DSC-AREA-003 @clause:M.493-16/A1/12.1.7 @covers:AF-5 @covers:AF-6 @class:A,E @band:hf
  Scenario: An urgency call to an area alarms inside it, and not outside
    Given the radio's position is "home"
    When the bench sends "area call: category 110 (urgency), area 35N 120E 7x15"
    Then the radio shows "sound not urgency"
    When the bench sends "same: from other-ship, area 36N 120E 7x15"
    Then the radio shows "sound urgency"

  @DSC-AREA-004 @clause:M.493-16/A1/5.3 @clause:M.493-16/A1/12.1.7 @covers:AF-5 @covers:AF-6 @class:A,D,E @sweep
  Scenario Outline: A relay to <what> alarms inside it, and not outside
    Given the radio's position is "<outside>"
    When the bench sends "area relay: area <area>, position unknown, time unknown"
    Then the radio shows "sound not two-tone"
    Given the radio's position is "<inside>"
    When the bench sends "same: casualty other-ship, nature 105 (sinking)"
    Then the radio shows "sound two-tone"

    Examples:
      | id             | what                                              | area           | inside           | outside          |
      | mirrored-south | an area, seen from the other side of the equator, | 40N 120E 7x15  | 35 00 N 129 00 E | 35 00 S 129 00 E |
      | mirrored-east  | an area, seen from the other side of Greenwich,   | 40N 135W 7x15  | 35 00 N 129 00 W | 35 00 N 129 00 E |
      | largest        | an area with sides of 99°                         | 50N 140E 99x99 | 48 59 S 121 01 W | 48 59 S 120 59 W |
      | smallest       | an area with sides of 1°                          | 0N 0E 1x1      | 00 30 S 000 30 E | 00 30 N 000 30 E |
      | pole           | an area from the North Pole                       | 90N 10W 10x20  | 89 30 N 005 00 E | 79 59 N 005 00 E |
      | from-180       | an area from 180°                                 | 10S 180W 10x10 | 15 00 S 179 30 W | 15 00 S 179 30 E |
