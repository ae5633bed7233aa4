@edition:m493-16
Feature: Positions, as the radio's automatic answers give them
  They are judged by what is transmitted, since a display or an echo can be right while the call is wrong.

  @DSC-VALUE-001 @clause:M.493-16/A1/8.1.2 @class:A,D,E,H
  Scenario Outline: A position <what> is sent right
    Given the setting auto-position is "on"
    And the radio's position is "<position>"
    When the bench sends "position request"
    Then the radio transmits "tc1 121 (position), position <sent>"

    Examples: On the equator, at 0° and at 180° either quadrant passes
      | id             | what                         | position                   | sent                       |
      | north-east     | in the north-east            | 35 06.1234 N 129 04.4678 E | [03 50 61 29 04]           |
      | north-west     | in the north-west            | 50 27.1490 N 003 31.2380 W | [15 02 70 03 31]           |
      | south-east     | in the south-east            | 33 52.0001 S 151 13.4999 E | [23 35 21 51 13]           |
      | south-west     | in the south-west            | 34 36.2500 S 058 22.0500 W | [33 43 60 58 22]           |
      | near-zero      | a minute from 0°, 0°         | 00 01.0000 S 000 01.0000 W | [30 00 10 00 01]           |
      | at-90-east     | at 90° east                  | 05 09.0000 N 090 00.0000 E | [00 50 90 90 00]           |
      | on-the-equator | on the equator               | 00 00.0000 N 091 30.0000 W | 00 00 N 091 30 W           |
      | at-greenwich   | on the meridian of Greenwich | 51 28.0000 N 000 00.0000 E | 51 28 N 000 00 E           |
      | at-180         | at 180°                      | 16 47.0000 S 180 00.0000 E | 16 47 S 180 00 E           |
      | north-pole     | at the North Pole            | 90 00.0000 N 000 00.0000 E | 90 00 N 000 00 E           |
      | south-pole     | at the South Pole            | 90 00.0000 S 000 00.0000 E | 90 00 S 000 00 E           |
      | about-to-carry | just short of whole degrees  | 59 59.9999 N 179 59.9999 W | 59 59.9999 N 179 59.9999 W |
      | anywhere       | drawn at random              | random                     | random                     |

  @DSC-VALUE-002 @clause:M.493-16/A1/8.1.3 @class:A,D,E,H
  Scenario Outline: The time of a position <what> is sent right
    Given the setting auto-position is "on"
    And the radio's position is "home at <time>"
    When the bench sends "position request"
    Then the radio transmits "tc1 121 (position), time fix"

    Examples:
      | id        | what                             | time   |
      | midnight  | at midnight                      | 00:00  |
      | one-digit | with a one-digit hour and minute | 09:05  |
      | noon      | at noon                          | 12:00  |
      | last      | in the last minute of the day    | 23:59  |
      | any       | at a random minute               | random |

  @DSC-POS-001 @clause:M.493-16/A1/12.7 @covers:POS-1 @class:A,D,E
  Scenario Outline: The position is taken from <what>
    Given the setting auto-position is "on"
    And the position feed is "position home, <feed>"
    When the bench sends "position request"
    Then the radio transmits "position home, time fix"

    Examples: Each sentence alone; other talkers and precisions; a date after a GPS week rollover
      | id           | tags                   | what                                         | feed            |
      | rmc          | @option:rmc            | RMC alone                                    | sentence rmc    |
      | gga          | @option:gga            | GGA alone                                    | sentence gga    |
      | gll          | @option:gll            | GLL alone                                    | sentence gll    |
      | gns          | @option:gns            | GNS alone                                    | sentence gns    |
      | talker       | @option:position-input | a talker other than GP                       | talker GN       |
      | two-decimals | @option:position-input | minutes with two decimals                    | decimals 2      |
      | six-decimals | @option:position-input | minutes with six decimals                    | decimals 6      |
      | rollover     | @option:position-input | a receiver whose week number has rolled over | date 2006-10-30 |

  @DSC-POS-002 @clause:M.493-16/A1/12.7 @covers:POS-1 @option:position-input @class:A,D,E
  Scenario: A fix that is marked invalid is not used
    Given the setting auto-position is "on"
    And the radio's position is "home"
    And the position feed is "position moved, status invalid"
    When the bench sends "position request"
    Then the radio transmits "tc1 121 (position), position not moved"

  @DSC-POS-003 @clause:M.493-16/A1/12.7 @clause:M.493-16/A1/8.1.2 @covers:POS-1 @option:rmc @class:A,D,E
  Scenario Outline: A fix with its <id> out of range is not used
    Given the setting auto-position is "on"
    And the radio's position is "home"
    When the position feed stops
    And the bench puts "GPRMC,143100.00,A,<fix>,0.0,0.0,150626,,,A" on the serial line
    And the bench sends "position request"
    Then the radio transmits "position home"

    Examples:
      | id        | fix                      |
      | latitude  | 9506.1234,N,12904.5678,E |
      | longitude | 3506.1234,N,92204.5678,E |
      | minutes   | 3576.1234,N,12904.5678,E |
