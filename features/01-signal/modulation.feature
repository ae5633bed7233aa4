@edition:m493-16
Feature: Modulation
  Every figure is judged with a guard band: where its uncertainty straddles a limit, it is INCONCLUSIVE.

  @DSC-MOD-001 @clause:M.493-16/A1/1.3.2 @covers:TA-1 @band:vhf
  Scenario: The VHF tones are 1300 Hz and 2100 Hz, within 10 Hz
    When the operator sends an ordinary call
    Then its "Y tone" is between 1290 and 1310 Hz
    And its "B tone" is between 2090 and 2110 Hz

  @DSC-MOD-002 @clause:M.493-16/A1/1.3.3 @covers:TA-4 @band:hf @survey
  Scenario: The MF/HF tones are centred on 1700 Hz, within 10 Hz
    When the operator sends an ordinary call
    Then its "centre" is between 1690 and 1710 Hz

  # The standard gives the shift no tolerance. Beyond 20 Hz, one tone is 10 Hz out however the radio is tuned.
  @DSC-MOD-003 @clause:M.493-16/A1/1.3.1 @clause:M.493-16/A1/1.4 @band:hf
  Scenario: The MF/HF shift is 170 Hz, with B the higher tone
    When the operator sends an ordinary call
    Then its "shift" is between 150 and 190 Hz

  @DSC-MOD-004 @covers:TA-3
  Scenario Outline: The rate is <rate> bit/s, within 30 ppm
    When the operator sends an ordinary call
    Then its "rate error" is between -30 and 30 ppm

    Examples:
      | id  | tags                                | rate |
      | vhf | @band:vhf @clause:M.493-16/A1/1.3.2 | 1200 |
      | hf  | @band:hf @clause:M.493-16/A1/1.3.1  | 100  |

  @DSC-MOD-005 @clause:M.493-16/A1/1.3.2 @covers:TA-2 @band:vhf @survey
  Scenario: The modulation index is 2.0, within 10 %
    Given the bench has the ability iq
    When the operator sends an ordinary call
    Then its "Y index" is between 1.8 and 2.2
    And its "B index" is between 1.8 and 2.2

  # The standard gives no tolerance. Beyond 2.5 dB/octave, the index cannot be in its limits on both tones.
  @DSC-MOD-006 @clause:M.493-16/A1/1.3.2 @band:vhf
  Scenario: The pre-emphasis is 6 dB per octave
    Given the bench has the ability iq
    When the operator sends an ordinary call
    Then its "pre-emphasis" is between 3.5 and 8.54 dB/octave

  @DSC-MOD-007 @clause:M.493-16/A1/1.3.3 @covers:TA-4 @band:hf @survey
  Scenario: The MF/HF radio frequency is right within 10 Hz
    Given the bench has the ability iq
    When the operator sends an ordinary call
    Then its "carrier error" is between -10 and 10 Hz

  @DSC-MOD-008 @clause:IEC-62238/8.1 @covers:TA-7 @band:vhf @advisory @survey
  Scenario: The VHF carrier is right within 1.5 kHz
    Given the bench has the ability iq
    When the operator sends an ordinary call
    Then its "carrier error" is between -1500 and 1500 Hz

  @DSC-MOD-009 @option:test-signals
  Scenario Outline: A steady <what> tone is within 10 Hz of <nominal> Hz
    When the radio sends the test signal <signal> for 2 s
    Then its "steady tone" is between <low> and <high> Hz

    Examples:
      | id    | tags                                             | what | signal | nominal | low  | high |
      | vhf-y | @band:vhf @clause:M.493-16/A1/1.3.2 @covers:TA-1 | Y    | y      | 1300    | 1290 | 1310 |
      | vhf-b | @band:vhf @clause:M.493-16/A1/1.3.2 @covers:TA-1 | B    | b      | 2100    | 2090 | 2110 |
      | hf-y  | @band:hf @clause:M.493-16/A1/1.3.3 @covers:TA-4  | Y    | y      | 1615    | 1605 | 1625 |
      | hf-b  | @band:hf @clause:M.493-16/A1/1.3.3 @covers:TA-4  | B    | b      | 1785    | 1775 | 1795 |

  @DSC-MOD-010 @clause:M.493-16/A1/1.3.2 @covers:TA-2 @band:vhf @option:test-signals
  Scenario Outline: The modulation index of a steady <what> tone is 2.0, within 10 %
    Given the bench has the ability iq
    When the radio sends the test signal <signal> for 1 s
    Then its "steady index" is between 1.8 and 2.2

    Examples:
      | id | what | signal |
      | y  | Y    | y      |
      | b  | B    | b      |

  @DSC-MOD-011 @covers:TA-3 @option:test-signals
  Scenario Outline: Continuous dots come at <rate> bit/s, within 30 ppm
    When the radio sends the test signal dots for 10 s
    Then its "dot rate error" is between -30 and 30 ppm

    Examples:
      | id  | tags                                | rate |
      | vhf | @band:vhf @clause:M.493-16/A1/1.3.2 | 1200 |
      | hf  | @band:hf @clause:M.493-16/A1/1.3.1  | 100  |
