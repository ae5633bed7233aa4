@edition:m493-16,legacy @option:united-states @band:vhf @clause:47-CFR/80.209 @covers:US-1
Feature: The VHF carrier in the United States
  Elsewhere the limit is in a test standard that was not available, and so is advisory.

  @DSC-US-001 @survey
  Scenario Outline: The carrier of <who> is right within <ppm> ppm
    Given the bench has the ability iq
    When the operator sends an ordinary call
    Then its "carrier error" is between -<hertz> and <hertz> Hz

    Examples: Channel 70 is 156.525 MHz
      | id        | tags                             | who                            | ppm | hertz   |
      | any       |                                  | any station                    | 10  | 1565.25 |
      | coast-3-w | @class:coast @option:3-w-or-more | a coast station of 3 W or more | 5   | 782.625 |
