@edition:m493-14 @covers:GEN-4
Feature: Further calls that a class of an older edition must not be able to send

  @DSC-EDITION-010
  Scenario Outline: The operator cannot send <what>
    Given the radio's position is "home"
    And the radio is heard to transmit
    Then the radio cannot send "<entered>"

    @band:vhf @clause:M.493-14/Table-A1-4.1
    Examples: VHF, table 4.1
      | id              | tags                        | what             | entered                                    |
      | vhf-alert-epirb | @class:A,B,D,H @covers:CL-1 | an EPIRB's alert | alert: nature 112 (EPIRB), mode 126 (none) |

    @band:hf @clause:M.493-14/Table-A1-4.1
    Examples: MF/HF, table 4.1
      | id             | tags                  | what                             | entered                     |
      | mfhf-alert-fec | @class:E @covers:CL-4 | an alert that asks for FEC telex | alert: mode 113 (FEC telex) |

    @band:hf @clause:M.493-14/Table-A1-4.5
    Examples: MF/HF, table 4.5
      | id                 | tags                            | what                                     | entered                                                                                  |
      | mfhf-all-ships-fec | @class:A,B,E,coast @covers:CL-1 | a safety call to all ships for FEC telex | call: format 116 (all ships), category 108 (safety), tc1 113 (FEC telex), working 2174.5 |

    @band:vhf @clause:M.493-14/Table-A1-4.7
    Examples: VHF, table 4.7
      | id                   | tags                                 | what               | entered                                                                           |
      | vhf-position-request | @class:D,H @covers:CL-3 @covers:CL-5 | a position request | call: format 120 (individual), to ship, category 108 (safety), tc1 121 (position) |

    @band:hf @clause:M.493-14/Table-A1-4.7
    Examples: MF/HF, table 4.7
      | id                    | tags                  | what                        | entered                                                                                            |
      | mfhf-position-request | @class:E @covers:CL-4 | a position request          | call: format 120 (individual), to ship, category 108 (safety), tc1 121 (position)                  |
      | mfhf-priority-telex   | @class:E @covers:CL-4 | a safety call for FEC telex | call: format 120 (individual), to ship, category 108 (safety), tc1 113 (FEC telex), working 2174.5 |

  @DSC-EDITION-011
  Scenario Outline: The radio cannot send <what>
    Given the setting auto-individual is "off"
    And the radio's position is "home"
    And the radio is heard to transmit
    When the bench sends "<received>"
    And the operator tries "<key>"
    Then the radio does not transmit "<call>"

    @band:vhf @clause:M.493-14/Table-A1-4.4
    Examples: VHF, table 4.4
      | id                             | tags                                 | what                                             | received                                                                                                                                                                                                 | key         | call                              |
      | vhf-relay-ack-individual       | @class:D @covers:CL-3                | a relay acknowledgement to one station           | individual relay                                                                                                                                                                                         | acknowledge | tc1 112 (relay), eos 122 (answer) |
      | vhf-relay-ack-individual-epirb | @class:D,H @covers:CL-3 @covers:CL-5 | an EPIRB relay acknowledgement                   | individual relay: nature 112 (EPIRB), mode 126 (none)                                                                                                                                                    | acknowledge | tc1 112 (relay), eos 122 (answer) |
      | vhf-relay-ack-group-mob        | @class:D @option:groups @covers:CL-3 | a man-overboard relay acknowledgement to a group | format 114 (group), to group, category 112 (distress), from device, tc1 112 (relay), casualty device, nature 110 (man overboard), position near, time 14:25, mode 126 (none), eos 127 (no answer wanted) | acknowledge | tc1 112 (relay), eos 122 (answer) |

    @band:hf @clause:M.493-14/Table-A1-4.4
    Examples: MF/HF, table 4.4
      | id                            | tags                  | what                                  | received                               | key         | call                              |
      | mfhf-relay-ack-individual-fec | @class:E @covers:CL-4 | a relay acknowledgement for FEC telex | individual relay: mode 113 (FEC telex) | acknowledge | tc1 112 (relay), eos 122 (answer) |

    @band:hf @clause:M.493-14/Table-A1-4.9
    Examples: MF/HF, table 4.9
      | id                  | tags                  | what                          | received     | key                    | call             |
      | mfhf-routine-unable | @class:E @covers:CL-4 | the refusal of a routine call | routine call | refuse 100 (no reason) | tc1 104 (unable) |

  @DSC-EDITION-012 @clause:M.493-14/Table-A1-3 @covers:CL-1 @band:hf @class:A,B,E,coast
  Scenario: The operator cannot send an ACS call, whose category is not in use
    Given the radio is heard to transmit
    Then the radio cannot send "call: format 120 (individual), to ship, category 106, tc1 109 (J3E), working 2048"

  @DSC-EDITION-013 @clause:M.493-14/Table-A1-4.7 @covers:CL-6 @band:vhf @class:M
  Scenario: A man-overboard device cannot send a test call
    Given the setting loop is "open"
    Then the radio cannot send "call: format 120 (individual), to ship, category 108 (safety), tc1 118 (test)"
    When the operator presses "distress"
    Then the radio transmits "format 112 (alert)" within 1 min
