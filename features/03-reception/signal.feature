@edition:m493-16 @class:A,D,E,H,coast
Feature: Receiving imperfect signals

  @DSC-RX-001 @clause:M.493-16/A1/1.3.2 @band:vhf @receive-only
  Scenario Outline: A VHF call at the edge of the transmit tolerances is received: <what>
    When the bench sends "test call" through "<channel>"
    Then the radio receives the call

    Examples: Index 1.8 on one tone and 2.2 on the other is a tilt of 1.7 dB
      | id        | what                | channel                         |
      | high      | tones and rate high | offset 10 Hz, rate 30 ppm       |
      | low       | tones and rate low  | offset -10 Hz, rate -30 ppm     |
      | wide      | the widest shift    | y-offset -10 Hz, b-offset 10 Hz |
      | narrow    | the narrowest shift | y-offset 10 Hz, b-offset -10 Hz |
      | tilt-up   | B the louder tone   | tilt 1.7 dB                     |
      | tilt-down | Y the louder tone   | tilt -1.7 dB                    |

  @DSC-RX-002 @clause:M.493-16/A1/1.3.3 @band:hf @receive-only
  Scenario Outline: An MF/HF call at the edge of the transmit tolerances is received: tones and rate <id>
    When the bench sends "test call" through "<channel>"
    Then the radio receives the call

    Examples:
      | id   | channel                     |
      | high | offset 10 Hz, rate 30 ppm   |
      | low  | offset -10 Hz, rate -30 ppm |

  # Both tones lie over twice as far out as the edge of a 300 Hz band, and noise fills that band.
  @DSC-RX-003 @clause:M.493-16/A1/1.3.3 @band:hf @receive-only
  Scenario Outline: The receiver is at most 300 Hz wide: a weak call <offset> Hz off tune is not received
    When the bench sends "test call" through "offset <offset> Hz, noise 16 dB"
    Then the radio ignores the call
    When the bench sends "test call: from other-ship"
    Then the radio receives the call

    Examples:
      | id    | offset |
      | above | 400    |
      | below | -400   |

  @DSC-RX-004 @clause:M.493-16/A1/1.3.3 @band:hf @receive-only @advisory
  Scenario Outline: A call is received <what>
    When the bench sends "test call" through "<channel>"
    Then the radio receives the call

    Examples:
      | id              | what                               | channel                                 |
      | neighbour-above | beside a stronger one 500 Hz above | neighbour 500 Hz, neighbour-level 6 dB  |
      | neighbour-below | beside a stronger one 500 Hz below | neighbour -500 Hz, neighbour-level 6 dB |
      | fading          | through slow fading                | fading good                             |

  # No clause of M.493 sets a sensitivity.
  @DSC-RX-005 @clause:IMO-MF-HF/sensitivity @covers:TA-15 @advisory @long
  Scenario: The sensitivity curve
    Given the setting auto-test is "on"
    When the bench sends 10 test calls at each Eb/N0 of "3 6 9 12 15" dB
    Then the radio answers at least 90 % at the highest level

  @DSC-RX-006 @clause:M.493-16/A1/3.1 @covers:R1 @receive-only
  Scenario Outline: Characters are found by the phasing sequence, also after <dots> dot bits
    When the bench sends "test call: dots <dots>"
    Then the radio receives the call

    Examples:
      | id       | tags      | dots |
      | vhf-odd  | @band:vhf | 23   |
      | vhf-long | @band:vhf | 200  |
      | hf-odd   | @band:hf  | 203  |
