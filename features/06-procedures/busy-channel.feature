@edition:m493-16 @class:A,D,E,H @clause:M.493-16/A4/3.1.8
Feature: Waiting for a free channel
  The random part of a wait is at most as long as its fixed part.

  Background:
    Given the bench has the ability carrier

  # The standard gives these two times no tolerance; the limits allow for the radio's own key handling.
  @DSC-BUSY-001 @covers:CH-1
  Scenario Outline: An alert waits <wait> s for a busy channel, and then goes out regardless
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert)"
    When the bench keeps the channel busy for <busy> s
    And the operator presses "resend"
    Then the radio transmits "format 112 (alert)"
    And its "delay after the key" is between <low> and <high> s

    Examples:
      | id  | tags      | wait | busy | low | high |
      | vhf | @band:vhf | 1    | 5    | 0.8 | 1.5  |
      | hf  | @band:hf  | 10   | 15   | 9   | 11   |

  @DSC-BUSY-002 @covers:CH-1 @band:hf
  Scenario: An alert goes out as soon as the channel clears
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert)"
    When the bench keeps the channel busy for 5 s
    And the operator presses "resend"
    Then the radio transmits "format 112 (alert)"
    And its "wait after the channel clears" is between 0 and 1000 ms

  @DSC-BUSY-003 @covers:CH-2 @covers:CH-3
  Scenario Outline: <what> waits for a free channel, and then <low> to <high> ms
    Given the radio's position is "home"
    When the operator prepares "call: <call>"
    And the bench keeps the channel busy for <busy> s
    And the operator presses "send"
    Then the radio transmits "from radio"
    And its "wait after the channel clears" is between <low> and <high> ms

    Examples: A test call may wait as safety or as routine
      | id          | tags                 | what            | call                                                                             | busy | low | high |
      | vhf-urgency | @band:vhf @class:A,D | An urgency call | format 116 (all ships), category 110 (urgency), working distress                 | 3    | 100 | 200  |
      | vhf-safety  | @band:vhf @class:A,D | A safety call   | format 116 (all ships), category 108 (safety), working distress                  | 3    | 150 | 300  |
      | vhf-routine | @band:vhf            | A routine call  | format 120 (individual), to ship, category 100 (routine), working usual          | 12   | 200 | 400  |
      | vhf-test    | @band:vhf            | A test call     | format 120 (individual), to coast, category 108 (safety), tc1 118 (test)         | 3    | 150 | 400  |
      | hf-urgency  | @band:hf             | An urgency call | format 102 (area), range 500, category 110 (urgency), working distress           | 5    | 200 | 400  |
      | hf-safety   | @band:hf             | A safety call   | format 102 (area), range 500, category 108 (safety), working distress            | 5    | 300 | 600  |
      | hf-routine  | @band:hf             | A routine call  | format 120 (individual), to ship, category 100 (routine), working usual, on 2177 | 30   | 400 | 800  |
      | hf-test     | @band:hf             | A test call     | format 120 (individual), to coast, category 108 (safety), tc1 118 (test)         | 5    | 300 | 800  |

  @DSC-BUSY-004 @covers:CH-2 @covers:CH-3
  Scenario Outline: A distress call other than an alert waits <low> to <high> ms
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert)"
    When the bench keeps the channel busy for <busy> s
    And the operator presses "cancel first"
    Then the radio transmits "format 116 (all ships), tc1 110 (distress acknowledgement)"
    And its "wait after the channel clears" is between <low> and <high> ms

    Examples:
      | id  | tags      | busy | low | high |
      | vhf | @band:vhf | 3    | 50  | 100  |
      | hf  | @band:hf  | 15   | 100 | 200  |

  @DSC-BUSY-005 @covers:CH-4
  Scenario Outline: The wait starts again if the channel is taken meanwhile
    When the operator prepares "call: format 120 (individual), to ship, category 100 (routine), working usual<on>"
    And the bench keeps the channel busy for 3 s
    And the operator presses "send"
    And the bench leaves the channel free for <gap> ms
    And the bench keeps the channel busy for 3 s
    Then the radio transmits "to ship"
    And its "wait after the channel clears" is between <low> and <high> ms

    Examples:
      | id  | tags      | on        | gap | low | high |
      | vhf | @band:vhf |           | 100 | 200 | 400  |
      | hf  | @band:hf  | , on 2177 | 200 | 400 | 800  |

  @DSC-BUSY-006 @covers:CH-5 @band:hf
  Scenario: On MF/HF a signal without DSC tones does not make the channel busy
    When the operator prepares "call: format 120 (individual), to coast, category 108 (safety), tc1 118 (test)"
    And the bench sends a steady 1050 Hz tone for 20 s
    And the operator presses "send"
    Then the radio transmits "tc1 118 (test)"
    And its "delay after the key" is between 0 and 15 s

  @DSC-BUSY-007 @covers:CH-2
  Scenario Outline: The automatic answer to <what> waits for a free channel
    Given the radio's position is "home"
    And the setting <setting> is "on"
    When the bench sends "<call>"
    And other traffic follows at once for <busy> s
    Then the radio transmits "to peer, eos 122 (answer)"
    And its "wait after the channel clears" is between <low> and 180000 ms

    Examples: No limit is stated for how soon the answer comes
      | id           | tags             | what               | setting       | call             | busy | low |
      | vhf-test     | @band:vhf        | a test call        | auto-test     | test call        | 8    | 150 |
      | vhf-position | @band:vhf @sweep | a position request | auto-position | position request | 8    | 150 |
      | hf-test      | @band:hf         | a test call        | auto-test     | test call        | 20   | 300 |
      | hf-position  | @band:hf @sweep  | a position request | auto-position | position request | 20   | 300 |

  @DSC-BUSY-008 @covers:CH-2 @covers:CH-3
  Scenario Outline: <what> waits for a free channel, and then <low> to <high> ms
    Given the radio's position is "home"
    When the bench sends "<call>"
    And the bench waits 2 s
    And the bench keeps the channel busy for <busy> s
    And the operator presses "<key>"
    Then the radio transmits "eos 122 (answer)"
    And its "wait after the channel clears" is between <low> and <high> ms

    Examples:
      | id          | tags                        | what                              | call             | key               | busy | low | high |
      | vhf-relay   | @band:vhf @class:A,D @sweep | The acknowledgement of a relay    | individual relay | acknowledge       | 5    | 50  | 100  |
      | vhf-urgency | @band:vhf                   | The acceptance of an urgency call | urgency call     | acknowledge       | 5    | 100 | 200  |
      | vhf-routine | @band:vhf @sweep            | The refusal of a routine call     | routine call     | refuse 102 (busy) | 5    | 200 | 400  |
      | hf-relay    | @band:hf @sweep             | The acknowledgement of a relay    | individual relay | acknowledge       | 15   | 100 | 200  |
      | hf-urgency  | @band:hf                    | The acceptance of an urgency call | urgency call     | acknowledge       | 8    | 200 | 400  |
      | hf-safety   | @band:hf @sweep             | The refusal of a safety call      | safety call      | refuse 102 (busy) | 8    | 300 | 600  |

  @DSC-BUSY-009 @covers:CH-2 @sweep
  Scenario Outline: A call still waits when the channel is busy for over a minute
    When the operator prepares "call: format 120 (individual), to coast, category 108 (safety), tc1 118 (test)"
    And the bench keeps the channel busy for 65 s
    And the operator presses "send"
    Then the radio transmits "to coast"
    And its "wait after the channel clears" is between <low> and <high> ms

    Examples:
      | id  | tags      | low | high |
      | vhf | @band:vhf | 150 | 400  |
      | hf  | @band:hf  | 300 | 800  |

  @DSC-BUSY-010 @clause:M.493-16/A3/3.1 @covers:CH-1 @covers:SD-2
  Scenario Outline: An alert goes before a call that is waiting for the channel
    When the operator prepares "call: format 120 (individual), to coast, category 108 (safety), tc1 118 (test)"
    And the bench keeps the channel busy for <busy> s
    And the operator presses "send"
    And the operator sends "alert"
    And the bench leaves the channel free for 100 ms
    Then the radio transmits "format 112 (alert)"
    And its "delay after the key" is between 0 and <high> s

    Examples: The button is held for 5 s, and on MF/HF a person must first choose the frequency
      | id  | tags      | busy | high |
      | vhf | @band:vhf | 25   | 10   |
      | hf  | @band:hf  | 60   | 20   |

  @DSC-BUSY-011 @covers:CH-3 @sweep
  Scenario Outline: A call that is sent again waits each time, and the random part of the wait varies
    When the operator sends "call: format 120 (individual), to coast, category 108 (safety), tc1 118 (test)"
    Then the radio transmits "to coast"
    And sent again 8 times on a busy channel, it waits <low> to <high> ms, and not always the same

    Examples:
      | id  | tags      | low | high |
      | vhf | @band:vhf | 150 | 400  |
      | hf  | @band:hf  | 300 | 800  |
