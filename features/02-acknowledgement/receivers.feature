@edition:m493-16 @class:A,D,E @clause:M.493-16/A1/12.7 @covers:POS-1 @option:position-input
Feature: Positions as navigation receivers and serial lines deliver them
  IEC 61162-1 was not available. Where only that standard says whether a sentence is valid, the row is advisory.

  Background:
    Given the setting auto-position is "on"

  @DSC-FEED-001
  Scenario Outline: The position is taken from <what>
    Given the position feed is "position <position>, <feed>"
    When the bench sends "position request"
    Then the radio transmits "position <position>, time fix, expansion <position> or none"

    Examples:
      | id             | tags               | what                                                       | position                   | feed                         |
      | rmc-south-west | @option:rmc @sweep | RMC in the south-west                                      | 04 06.0500 S 008 02.0070 W | sentence rmc, time 00:00     |
      | gga-south-west | @option:gga @sweep | GGA in the south-west                                      | 04 06.0500 S 008 02.0070 W | sentence gga, time 09:05     |
      | gll-south-west | @option:gll @sweep | GLL in the south-west                                      | 04 06.0500 S 008 02.0070 W | sentence gll, time 23:58     |
      | gns-south-west | @option:gns @sweep | GNS in the south-west                                      | 04 06.0500 S 008 02.0070 W | sentence gns, time 20:10     |
      | one-decimal    | @sweep             | minutes with one decimal                                   | 35 06.5 N 129 04.2 E       | decimals 1                   |
      | three-decimals | @sweep             | minutes with three decimals                                | 35 06.523 N 129 04.067 E   | decimals 3                   |
      | five-decimals  |                    | minutes with five decimals, just short of a carry          | 59 59.9999 N 009 59.9999 E | form fifth-decimal           |
      | carry-at-180   | @sweep             | the same at 180°                                           | 09 59.9999 S 179 59.9999 W | form fifth-decimal           |
      | whole-seconds  | @sweep             | a receiver whose time has no decimals                      | home                       | form whole-seconds           |
      | milliseconds   | @sweep             | a receiver whose time has three decimals                   | home                       | form milliseconds            |
      | glonass        | @sweep             | a GLONASS receiver                                         | home                       | talker GL                    |
      | under-way      | @option:rmc @sweep | RMC with speed, course and variation                       | home                       | sentence rmc, form under-way |
      | among-others   |                    | a line that also carries waypoints, targets and satellites | home                       | form among-others            |

  @DSC-FEED-002 @advisory @sweep
  Scenario Outline: The position is taken from <what>
    Given the position feed is "position home, <feed>"
    When the bench sends "position request"
    Then the radio transmits "position home, time fix"

    Examples:
      | id                  | tags        | what                                       | feed                                              |
      | rmc-no-mode         | @option:rmc | RMC without a mode                         | sentence rmc, form no-mode, form whole-seconds    |
      | gll-no-mode         | @option:gll | GLL without a mode                         | sentence gll, form no-mode                        |
      | rmc-differential    | @option:rmc | RMC with mode D                            | sentence rmc, form differential                   |
      | gga-differential    | @option:gga | GGA of quality 2                           | sentence gga, form differential                   |
      | gll-differential    | @option:gll | GLL with mode D                            | sentence gll, form differential                   |
      | gns-differential    | @option:gns | GNS with mode D                            | sentence gns, form differential                   |
      | navigational-status | @option:rmc | RMC with a navigational status             | sentence rmc, talker GN, form navigational-status |
      | second-system       | @option:gns | GNS with a fix from its second system only | sentence gns, talker GN, form second-system       |
      | no-decimals         |             | minutes without decimals                   | decimals 0                                        |
      | nul-first           |             | sentences with a NUL before them           | form nul-first                                    |
      | after-fragment      |             | sentences that follow one that broke off   | form after-fragment                               |

  @DSC-FEED-003
  Scenario Outline: <what> is not used, and the next good fix is
    Given the radio's position is "home"
    And the position feed is "position moved, time 18:45, <feed>"
    When the bench sends "position request"
    Then the radio transmits "position home, time fix"
    Given the radio's position is "near at 18:47"
    When the bench sends "position request: from other-ship"
    Then the radio transmits "position near, time fix"

    Examples:
      | id             | tags               | what                                                | feed                                       |
      | rmc-void       | @option:rmc @sweep | RMC with status V and no mode                       | sentence rmc, status invalid, form no-mode |
      | gga-void       | @option:gga @sweep | GGA of quality 0                                    | sentence gga, status invalid               |
      | gll-void       | @option:gll @sweep | GLL with status V and no mode                       | sentence gll, status invalid, form no-mode |
      | gns-void       | @option:gns @sweep | GNS with mode N                                     | sentence gns, status invalid               |
      | wrong-checksum |                    | A sentence with a wrong checksum                    | form wrong-checksum                        |
      | searching      |                    | The empty sentence of a receiver without a fix      | status invalid, form no-position           |
      | no-position    | @sweep             | A sentence that is marked valid and has no position | form no-position                           |
      | no-hemisphere  | @sweep             | A position without its hemispheres                  | form no-hemisphere                         |
      | cut-short      | @sweep             | A sentence that breaks off in the longitude         | form cut-short                             |
      | noise          | @sweep             | A long line of noise                                | form noise                                 |
      | estimated      | @sweep @advisory   | A position from dead reckoning                      | form estimated                             |
      | simulated      | @sweep @advisory   | A position from a simulator                         | form simulated                             |

  @DSC-FEED-004 @clause:M.493-16/A1/8.1.3
  Scenario Outline: <what> replaces the fix before
    Given the radio's position is "<first>"
    And the radio's position is "<position> at <time>"
    When the bench sends "position request"
    Then the radio transmits "position <position>, time fix, expansion <position> or none"

    Examples:
      | id        | tags   | what                                   | first                      | position                   | time  |
      | midnight  |        | A fix from after midnight              | home at 23:59              | moved                      | 00:01 |
      | at-anchor | @sweep | A later fix in the same place          | home                       | home                       | 18:45 |
      | drifting  | @sweep | A fix within the same minute of arc    | home                       | 35 06.4234 N 129 04.2678 E | 14:31 |
      | equator   | @sweep | A fix across the equator and Greenwich | 00 00.2000 S 000 00.2000 W | 00 01.1000 N 000 01.1000 E | 14:36 |
      | date-line | @sweep | A fix across 180°                      | 16 47.0000 S 179 59.2000 E | 16 47.0000 S 179 58.3000 W | 14:36 |
