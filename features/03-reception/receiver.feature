@edition:m493-16 @class:A,D,E,H,coast @receive-only @advisory @receiver-test
Feature: Receiver tests
  Levels are dBµV e.m.f. at the antenna socket. The test standards were not available, so every limit is advisory.
  An error ratio of 1 % loses 19 % of the calls. Calls are sent until the count decides.

  @DSC-RF-001 @clause:EN-301-025/10.1 @covers:TA-9 @band:vhf
  Scenario Outline: The usable sensitivity is 0 dBµV, <what>
    Given no signal gets round the attenuator on "156525"
    Then the symbol error ratio is at most 1 % at "level 0 dBµV, offset <offset> Hz"

    Examples:
      | id      | what               | offset |
      | on-tune | on tune            | 0      |
      | above   | 1.5 kHz above tune | 1500   |
      | below   | 1.5 kHz below tune | -1500  |

  @DSC-RF-002 @clause:EN-301-025/10.2 @covers:TA-10 @band:vhf
  Scenario Outline: A call is received through a signal 8 dB weaker, <what>
    Then the symbol error ratio is at most 1 % at "level 3 dBµV, unwanted -5 dBµV, unwanted-offset <offset> Hz"

    Examples:
      | id      | what           | offset |
      | on-tune | on its channel | 0      |
      | above   | 3 kHz above    | 3000   |
      | below   | 3 kHz below    | -3000  |

  @DSC-RF-003 @clause:EN-301-025/10.3 @covers:TA-11 @band:vhf
  Scenario Outline: A call is received beside 73 dBµV on the channel <id>
    Then the symbol error ratio is at most 1 % at "level 3 dBµV, unwanted 73 dBµV, unwanted-offset <offset> kHz"

    Examples:
      | id    | offset |
      | above | 25     |
      | below | -25    |

  @DSC-RF-004 @covers:TA-14
  Scenario Outline: Calls of <strong> and 0 dBµV by turns are received
    Then the symbol error ratio is at most 1 % at "level 0 dBµV, alternating-with <strong> dBµV<on>"

    Examples: On MF the sensitivity need be only 5 dBµV, so the HF test is at 8 MHz
      | id  | tags                                                 | strong | on          |
      | vhf | @band:vhf @clause:EN-301-025/10.6                    | 100    |             |
      | hf  | @band:hf @option:hf @clause:EN-301-033/dynamic-range | 80     | , on 8414.5 |

  @DSC-RF-005 @clause:EN-301-033/sensitivity @covers:TA-16 @band:hf
  Scenario Outline: The calling sensitivity on <on> kHz is <level> dBµV, <what>
    Given no signal gets round the attenuator on "<on>"
    Then the symbol error ratio is at most 1 % at "level <level> dBµV, offset <offset> Hz, on <on>"

    Examples:
      | id       | tags       | what             | on      | level | offset |
      | mf       |            | on tune          | 2187.5  | 5     | 0      |
      | mf-above |            | 10 Hz above tune | 2187.5  | 5     | 10     |
      | mf-below |            | 10 Hz below tune | 2187.5  | 5     | -10    |
      | 4-mhz    | @option:hf | on tune          | 4207.5  | 0     | 0      |
      | 6-mhz    | @option:hf | on tune          | 6312    | 0     | 0      |
      | 8-mhz    | @option:hf | on tune          | 8414.5  | 0     | 0      |
      | 12-mhz   | @option:hf | on tune          | 12577   | 0     | 0      |
      | 16-mhz   | @option:hf | on tune          | 16804.5 | 0     | 0      |

  @DSC-RF-006 @clause:EN-301-033/co-channel @covers:TA-10 @band:hf
  Scenario: An MF/HF call is received through a carrier 6 dB weaker
    Then the symbol error ratio is at most 1 % at "level 20 dBµV, unwanted 14 dBµV"

  @DSC-RF-007 @clause:EN-301-033/adjacent-channel @covers:TA-11 @band:hf
  Scenario Outline: An MF/HF call is received beside a carrier of 60 dBµV, 500 Hz <id>
    Then the symbol error ratio is at most 1 % at "level 20 dBµV, unwanted 60 dBµV, unwanted-offset <offset> Hz"

    Examples:
      | id    | offset |
      | above | 500    |
      | below | -500   |

  @DSC-RF-008 @clause:EN-301-033/scanning @covers:TA-17 @band:hf @option:hf @class:A,E @long
  Scenario: A scanning watch receives 95 % of the calls that come at random on its frequencies
    Then the radio receives at least 95 % of the calls at "level 20 dBµV, on watch"

  @DSC-RF-009 @long
  Scenario Outline: The calls received are plotted against level, from <level> dBµV down
    When the bench plots 15 calls at each level, in steps of 3 dB down from "level <level> dBµV"
    Then the radio answers at least 80 % at the highest level

    Examples:
      | id  | tags                                                  | level |
      | vhf | @band:vhf @clause:EN-301-025/10.1 @covers:TA-9        | 3     |
      | hf  | @band:hf @clause:EN-301-033/sensitivity @covers:TA-16 | 5     |
