@edition:m493-16 @covers:TA-5
Feature: Every call of the tables, sent
  Each row runs for the classes that must be able to send it. Class M has features of its own.

  Background:
    Given the radio's position is "home"

  @DSC-TX-001
  Scenario Outline: The operator can send <what>
    When the operator sends "<entered>"
    Then the radio transmits "<call>"
    And the call is well formed

    @band:vhf @clause:M.493-16/Table-A1-4.1
    Examples: Table A1-4.1, VHF
      | id        | tags                           | what             | entered                      | call                                                                                                                             |
      | vhf-alert | @class:A,D,H @covers:vhf-alert | a distress alert | alert: nature 101 (flooding) | format 112 (alert), from radio, nature 101 (flooding), position home, time fix, mode 100 (telephony), eos 127 (no answer wanted) |

    @band:hf @clause:M.493-16/Table-A1-4.1
    Examples: Table A1-4.1, MF/HF
      | id         | tags                          | what             | entered                      | call                                                                                                                       |
      | mfhf-alert | @class:A,E @covers:mfhf-alert | a distress alert | alert: nature 101 (flooding) | format 112 (alert), from radio, nature 101 (flooding), position home, time fix, mode 109 (J3E), eos 127 (no answer wanted) |

    @band:vhf @clause:M.493-16/Table-A1-4.3
    Examples: Table A1-4.3, VHF
      | id                   | tags                                        | what                   | entered                                                                                                          | call                                                                                                                                                                                                       |
      | vhf-relay-individual | @class:A,coast @covers:vhf-relay-individual | a relay to one station | relay-for: format 120 (individual), to peer, casualty casualty, nature 101 (flooding), position near, time 14:25 | format 120 (individual), to peer, category 112 (distress), from radio, tc1 112 (relay), casualty casualty, nature 101 (flooding), position near, time 14:25, mode 100 (telephony), eos 117 (answer wanted) |
      | vhf-relay-all-ships  | @class:A,coast @covers:vhf-relay-all-ships  | a relay to all ships   | relay-for: format 116 (all ships), casualty casualty, nature 101 (flooding), position near, time 14:25           | format 116 (all ships), category 112 (distress), from radio, tc1 112 (relay), casualty casualty, nature 101 (flooding), position near, time 14:25, mode 100 (telephony), eos 127 (no answer wanted)        |

    @band:hf @clause:M.493-16/Table-A1-4.3
    Examples: Table A1-4.3, MF/HF
      | id                    | tags                                         | what                   | entered                                                                                                                | call                                                                                                                                                                                                          |
      | mfhf-relay-individual | @class:A,coast @covers:mfhf-relay-individual | a relay to one station | relay-for: format 120 (individual), to peer, casualty casualty, nature 101 (flooding), position near, time 14:25       | format 120 (individual), to peer, category 112 (distress), from radio, tc1 112 (relay), casualty casualty, nature 101 (flooding), position near, time 14:25, mode 109 (J3E), eos 117 (answer wanted)          |
      | mfhf-relay-area       | @class:A,coast @covers:mfhf-relay-area       | a relay to an area     | relay-for: format 102 (area), area 40N 120E 10x15, casualty casualty, nature 101 (flooding), position near, time 14:25 | format 102 (area), area 40N 120E 10x15, category 112 (distress), from radio, tc1 112 (relay), casualty casualty, nature 101 (flooding), position near, time 14:25, mode 109 (J3E), eos 127 (no answer wanted) |

    @band:vhf @clause:M.493-16/Table-A1-4.5
    Examples: Table A1-4.5, VHF
      | id                   | tags                                      | what                         | entered                                                                               | call                                                                                                                                    |
      | vhf-all-ships-rt-108 | @class:A,D,coast @covers:vhf-all-ships-rt | a safety call to all ships   | call: format 116 (all ships), category 108 (safety), tc1 100 (telephony), working 16  | format 116 (all ships), category 108 (safety), from radio, tc1 100 (telephony), tc2 126 (none), working 16, eos 127 (no answer wanted)  |
      | vhf-all-ships-rt-110 | @class:A,D,coast @covers:vhf-all-ships-rt | an urgency call to all ships | call: format 116 (all ships), category 110 (urgency), tc1 100 (telephony), working 16 | format 116 (all ships), category 110 (urgency), from radio, tc1 100 (telephony), tc2 126 (none), working 16, eos 127 (no answer wanted) |

    @band:hf @clause:M.493-16/Table-A1-4.6
    Examples: Table A1-4.6, MF/HF
      | id                | tags                                  | what                                     | entered                                                                                                   | call                                                                                                                                                        |
      | mfhf-area-rt-108  | @class:A,E,coast @covers:mfhf-area-rt | a safety call to an area                 | call: format 102 (area), area 40N 120E 10x15, category 108 (safety), tc1 109 (J3E), working 2182          | format 102 (area), area 40N 120E 10x15, category 108 (safety), from radio, tc1 109 (J3E), tc2 126 (none), working 2182, eos 127 (no answer wanted)          |
      | mfhf-area-rt-110  | @class:A,E,coast @covers:mfhf-area-rt | an urgency call to an area               | call: format 102 (area), area 40N 120E 10x15, category 110 (urgency), tc1 109 (J3E), working 2182         | format 102 (area), area 40N 120E 10x15, category 110 (urgency), from radio, tc1 109 (J3E), tc2 126 (none), working 2182, eos 127 (no answer wanted)         |
      | mfhf-area-fec-108 | @class:coast @covers:mfhf-area-fec    | a safety call to an area for FEC telex   | call: format 102 (area), area 40N 120E 10x15, category 108 (safety), tc1 113 (FEC telex), working 2142.5  | format 102 (area), area 40N 120E 10x15, category 108 (safety), from radio, tc1 113 (FEC telex), tc2 126 (none), working 2142.5, eos 127 (no answer wanted)  |
      | mfhf-area-fec-110 | @class:coast @covers:mfhf-area-fec    | an urgency call to an area for FEC telex | call: format 102 (area), area 40N 120E 10x15, category 110 (urgency), tc1 113 (FEC telex), working 2142.5 | format 102 (area), area 40N 120E 10x15, category 110 (urgency), from radio, tc1 113 (FEC telex), tc2 126 (none), working 2142.5, eos 127 (no answer wanted) |

    @band:vhf @clause:M.493-16/Table-A1-4.7
    Examples: Table A1-4.7, VHF
      | id                   | tags                                            | what                           | entered                                                                                         | call                                                                                                                                                                |
      | vhf-priority-rt-108  | @class:A,coast @covers:vhf-priority-rt          | a safety call to one station   | call: format 120 (individual), to ship, category 108 (safety), tc1 100 (telephony), working 16  | format 120 (individual), to ship, category 108 (safety), from radio, tc1 100 (telephony), tc2 126 (none), working 16, eos 117 (answer wanted)                       |
      | vhf-priority-rt-110  | @class:A,coast @covers:vhf-priority-rt          | an urgency call to one station | call: format 120 (individual), to ship, category 110 (urgency), tc1 100 (telephony), working 16 | format 120 (individual), to ship, category 110 (urgency), from radio, tc1 100 (telephony), tc2 126 (none), working 16, eos 117 (answer wanted)                      |
      | vhf-position-request | @class:A,D,H,coast @covers:vhf-position-request | a position request             | call: format 120 (individual), to ship, category 108 (safety), tc1 121 (position)               | format 120 (individual), to ship, category 108 (safety), from radio, tc1 121 (position), tc2 126 (none), message [126 126 126 126 126 126], eos 117 (answer wanted) |
      | vhf-test             | @class:A,D,H,coast @covers:vhf-test             | a test call                    | call: format 120 (individual), to ship, category 108 (safety), tc1 118 (test)                   | format 120 (individual), to ship, category 108 (safety), from radio, tc1 118 (test), tc2 126 (none), message [126 126 126 126 126 126], eos 117 (answer wanted)     |

    @band:hf @clause:M.493-16/Table-A1-4.7
    Examples: Table A1-4.7, MF/HF
      | id                       | tags                                           | what                            | entered                                                                                         | call                                                                                                                                                                |
      | mfhf-priority-rt-108     | @class:A,coast @covers:mfhf-priority-rt        | a safety call to one station    | call: format 120 (individual), to ship, category 108 (safety), tc1 109 (J3E), working 2182      | format 120 (individual), to ship, category 108 (safety), from radio, tc1 109 (J3E), tc2 126 (none), working 2182, eos 117 (answer wanted)                           |
      | mfhf-priority-rt-110     | @class:A,coast @covers:mfhf-priority-rt        | an urgency call to one station  | call: format 120 (individual), to ship, category 110 (urgency), tc1 109 (J3E), working 2182     | format 120 (individual), to ship, category 110 (urgency), from radio, tc1 109 (J3E), tc2 126 (none), working 2182, eos 117 (answer wanted)                          |
      | mfhf-priority-rt-pos-108 | @class:A @covers:mfhf-priority-rt-pos          | a safety call with a position   | call: format 120 (individual), to peer, category 108 (safety), tc1 109 (J3E), working position  | format 120 (individual), to peer, category 108 (safety), from radio, tc1 109 (J3E), tc2 126 (none), position home, eos 117 (answer wanted)                          |
      | mfhf-priority-rt-pos-110 | @class:A @covers:mfhf-priority-rt-pos          | an urgency call with a position | call: format 120 (individual), to peer, category 110 (urgency), tc1 109 (J3E), working position | format 120 (individual), to peer, category 110 (urgency), from radio, tc1 109 (J3E), tc2 126 (none), position home, eos 117 (answer wanted)                         |
      | mfhf-position-request    | @class:A,E,coast @covers:mfhf-position-request | a position request              | call: format 120 (individual), to ship, category 108 (safety), tc1 121 (position)               | format 120 (individual), to ship, category 108 (safety), from radio, tc1 121 (position), tc2 126 (none), message [126 126 126 126 126 126], eos 117 (answer wanted) |
      | mfhf-test                | @class:A,E,coast @covers:mfhf-test             | a test call                     | call: format 120 (individual), to ship, category 108 (safety), tc1 118 (test)                   | format 120 (individual), to ship, category 108 (safety), from radio, tc1 118 (test), tc2 126 (none), message [126 126 126 126 126 126], eos 117 (answer wanted)     |

    @band:vhf @clause:M.493-16/Table-A1-4.8
    Examples: Table A1-4.8, VHF
      | id           | tags                                    | what         | entered                                                                                           | call                                                                                                                                                |
      | vhf-group-rt | @class:A,D,H,coast @covers:vhf-group-rt | a group call | call: format 114 (group), to other-group, category 100 (routine), tc1 100 (telephony), working 72 | format 114 (group), to other-group, category 100 (routine), from radio, tc1 100 (telephony), tc2 126 (none), working 72, eos 127 (no answer wanted) |

    @band:hf @clause:M.493-16/Table-A1-4.8
    Examples: Table A1-4.8, MF/HF
      | id             | tags                                   | what                       | entered                                                                                               | call                                                                                                                                                    |
      | mfhf-group-rt  | @class:A,E,coast @covers:mfhf-group-rt | a group call               | call: format 114 (group), to other-group, category 100 (routine), tc1 109 (J3E), working 2048         | format 114 (group), to other-group, category 100 (routine), from radio, tc1 109 (J3E), tc2 126 (none), working 2048, eos 127 (no answer wanted)         |
      | mfhf-group-fec | @class:A,coast @covers:mfhf-group-fec  | a group call for FEC telex | call: format 114 (group), to other-group, category 100 (routine), tc1 113 (FEC telex), working 2142.5 | format 114 (group), to other-group, category 100 (routine), from radio, tc1 113 (FEC telex), tc2 126 (none), working 2142.5, eos 127 (no answer wanted) |

    @band:vhf @clause:M.493-16/Table-A1-4.9.1
    Examples: Table A1-4.9.1, VHF
      | id               | tags                                      | what                    | entered                                                                                         | call                                                                                                                                                                |
      | vhf-routine-rt   | @class:A,D,H,coast @covers:vhf-routine-rt | a routine call          | call: format 120 (individual), to ship, category 100 (routine), tc1 100 (telephony), working 72 | format 120 (individual), to ship, category 100 (routine), from radio, tc1 100 (telephony), tc2 126 (none), working 72, eos 117 (answer wanted)                      |
      | vhf-routine-data | @class:A,coast @covers:vhf-routine-data   | a routine call for data | call: format 120 (individual), to ship, category 100 (routine), tc1 106 (data), working 72      | format 120 (individual), to ship, category 100 (routine), from radio, tc1 106 (data), tc2 126 (none), working 72, eos 117 (answer wanted)                           |
      | vhf-poll         | @class:coast @covers:vhf-poll             | a poll                  | call: format 120 (individual), to ship, category 100 (routine), tc1 103 (polling)               | format 120 (individual), to ship, category 100 (routine), from radio, tc1 103 (polling), tc2 126 (none), message [126 126 126 126 126 126], eos 117 (answer wanted) |

    @band:hf @clause:M.493-16/Table-A1-4.9.1
    Examples: Table A1-4.9.1, MF/HF
      | id                        | tags                                     | what                                         | entered                                                                                               | call                                                                                                                                                                |
      | mfhf-routine-rt           | @class:A,E,coast @covers:mfhf-routine-rt | a routine call                               | call: format 120 (individual), to ship, category 100 (routine), tc1 109 (J3E), working 2048           | format 120 (individual), to ship, category 100 (routine), from radio, tc1 109 (J3E), tc2 126 (none), working 2048, eos 117 (answer wanted)                          |
      | mfhf-routine-rt-pos       | @class:A,E @covers:mfhf-routine-rt-pos   | a routine call with a position               | call: format 120 (individual), to peer, category 100 (routine), tc1 109 (J3E), working position       | format 120 (individual), to peer, category 100 (routine), from radio, tc1 109 (J3E), tc2 126 (none), position home, eos 117 (answer wanted)                         |
      | mfhf-routine-data-113     | @class:A,coast @covers:mfhf-routine-data | a routine call for FEC telex                 | call: format 120 (individual), to ship, category 100 (routine), tc1 113 (FEC telex), working 2142.5   | format 120 (individual), to ship, category 100 (routine), from radio, tc1 113 (FEC telex), tc2 126 (none), working 2142.5, eos 117 (answer wanted)                  |
      | mfhf-routine-data-115     | @class:A,coast @covers:mfhf-routine-data | a routine call for ARQ telex                 | call: format 120 (individual), to ship, category 100 (routine), tc1 115 (ARQ telex), working 2142.5   | format 120 (individual), to ship, category 100 (routine), from radio, tc1 115 (ARQ telex), tc2 126 (none), working 2142.5, eos 117 (answer wanted)                  |
      | mfhf-routine-data-106     | @class:A,coast @covers:mfhf-routine-data | a routine call for data                      | call: format 120 (individual), to ship, category 100 (routine), tc1 106 (data), working 2142.5        | format 120 (individual), to ship, category 100 (routine), from radio, tc1 106 (data), tc2 126 (none), working 2142.5, eos 117 (answer wanted)                       |
      | mfhf-routine-data-pos-113 | @class:A @covers:mfhf-routine-data-pos   | a routine call for FEC telex with a position | call: format 120 (individual), to peer, category 100 (routine), tc1 113 (FEC telex), working position | format 120 (individual), to peer, category 100 (routine), from radio, tc1 113 (FEC telex), tc2 126 (none), position home, eos 117 (answer wanted)                   |
      | mfhf-routine-data-pos-115 | @class:A @covers:mfhf-routine-data-pos   | a routine call for ARQ telex with a position | call: format 120 (individual), to peer, category 100 (routine), tc1 115 (ARQ telex), working position | format 120 (individual), to peer, category 100 (routine), from radio, tc1 115 (ARQ telex), tc2 126 (none), position home, eos 117 (answer wanted)                   |
      | mfhf-routine-data-pos-106 | @class:A @covers:mfhf-routine-data-pos   | a routine call for data with a position      | call: format 120 (individual), to peer, category 100 (routine), tc1 106 (data), working position      | format 120 (individual), to peer, category 100 (routine), from radio, tc1 106 (data), tc2 126 (none), position home, eos 117 (answer wanted)                        |
      | mfhf-poll                 | @class:coast @covers:mfhf-poll           | a poll                                       | call: format 120 (individual), to ship, category 100 (routine), tc1 103 (polling)                     | format 120 (individual), to ship, category 100 (routine), from radio, tc1 103 (polling), tc2 126 (none), message [126 126 126 126 126 126], eos 117 (answer wanted) |

    @band:hf @clause:M.493-16/Table-A1-4.9.2
    Examples: Table A1-4.9.2, MF/HF
      | id                    | tags                                 | what                                      | entered                                                                                           | call                                                                                                                                        |
      | mfhf-acs-rt           | @class:A,E,coast @covers:mfhf-acs-rt | an ACS call                               | call: format 120 (individual), to ship, category 106 (ACS), tc1 109 (J3E), working 2048           | format 120 (individual), to ship, category 106 (ACS), from radio, tc1 109 (J3E), tc2 120-125, working 2048, eos 117 (answer wanted)         |
      | mfhf-acs-rt-pos       | @class:A,E @covers:mfhf-acs-rt-pos   | an ACS call with a position               | call: format 120 (individual), to peer, category 106 (ACS), tc1 109 (J3E), working position       | format 120 (individual), to peer, category 106 (ACS), from radio, tc1 109 (J3E), tc2 120-125, position home, eos 117 (answer wanted)        |
      | mfhf-acs-data-113     | @class:A,coast @covers:mfhf-acs-data | an ACS call for FEC telex                 | call: format 120 (individual), to ship, category 106 (ACS), tc1 113 (FEC telex), working 2142.5   | format 120 (individual), to ship, category 106 (ACS), from radio, tc1 113 (FEC telex), tc2 120-125, working 2142.5, eos 117 (answer wanted) |
      | mfhf-acs-data-115     | @class:A,coast @covers:mfhf-acs-data | an ACS call for ARQ telex                 | call: format 120 (individual), to ship, category 106 (ACS), tc1 115 (ARQ telex), working 2142.5   | format 120 (individual), to ship, category 106 (ACS), from radio, tc1 115 (ARQ telex), tc2 120-125, working 2142.5, eos 117 (answer wanted) |
      | mfhf-acs-data-106     | @class:A,coast @covers:mfhf-acs-data | an ACS call for data                      | call: format 120 (individual), to ship, category 106 (ACS), tc1 106 (data), working 2142.5        | format 120 (individual), to ship, category 106 (ACS), from radio, tc1 106 (data), tc2 120-125, working 2142.5, eos 117 (answer wanted)      |
      | mfhf-acs-data-pos-113 | @class:A @covers:mfhf-acs-data-pos   | an ACS call for FEC telex with a position | call: format 120 (individual), to peer, category 106 (ACS), tc1 113 (FEC telex), working position | format 120 (individual), to peer, category 106 (ACS), from radio, tc1 113 (FEC telex), tc2 120-125, position home, eos 117 (answer wanted)  |
      | mfhf-acs-data-pos-115 | @class:A @covers:mfhf-acs-data-pos   | an ACS call for ARQ telex with a position | call: format 120 (individual), to peer, category 106 (ACS), tc1 115 (ARQ telex), working position | format 120 (individual), to peer, category 106 (ACS), from radio, tc1 115 (ARQ telex), tc2 120-125, position home, eos 117 (answer wanted)  |
      | mfhf-acs-data-pos-106 | @class:A @covers:mfhf-acs-data-pos   | an ACS call for data with a position      | call: format 120 (individual), to peer, category 106 (ACS), tc1 106 (data), working position      | format 120 (individual), to peer, category 106 (ACS), from radio, tc1 106 (data), tc2 120-125, position home, eos 117 (answer wanted)       |

    @band:vhf @clause:M.493-16/Table-A1-4.10.1
    Examples: Table A1-4.10.1, VHF
      | id                   | tags                                                                | what                                              | entered                                                                                                        | call                                                                                                                                                          |
      | vhf-auto-request-100 | @class:A,D,coast @covers:vhf-auto-request @option:automatic-service | an automatic service request for telephony        | call: format 123 (automatic), to peer, category 100 (routine), tc1 100 (telephony), working 26, number 0012345 | format 123 (automatic), to peer, category 100 (routine), from radio, tc1 100 (telephony), tc2 126 (none), working 26, number 0012345, eos 117 (answer wanted) |
      | vhf-auto-request-101 | @class:A,D,coast @covers:vhf-auto-request @option:automatic-service | an automatic service request for duplex telephony | call: format 123 (automatic), to peer, category 100 (routine), tc1 101 (duplex), working 26, number 0012345    | format 123 (automatic), to peer, category 100 (routine), from radio, tc1 101 (duplex), tc2 126 (none), working 26, number 0012345, eos 117 (answer wanted)    |
      | vhf-auto-request-106 | @class:A,D,coast @covers:vhf-auto-request @option:automatic-service | an automatic service request for data             | call: format 123 (automatic), to peer, category 100 (routine), tc1 106 (data), working 26, number 0012345      | format 123 (automatic), to peer, category 100 (routine), from radio, tc1 106 (data), tc2 126 (none), working 26, number 0012345, eos 117 (answer wanted)      |

    @band:hf @clause:M.493-16/Table-A1-4.10.2
    Examples: Table A1-4.10.2, MF/HF
      | id                          | tags                                                                   | what                                                      | entered                                                                                                              | call                                                                                                                                                                 |
      | mfhf-auto-request-coast-109 | @class:coast @covers:mfhf-auto-request-coast @option:automatic-service | a coast station's automatic service request for telephony | call: format 123 (automatic), to peer, category 100 (routine), tc1 109 (J3E), working 2048, number 0012345           | format 123 (automatic), to peer, category 100 (routine), from radio, tc1 109 (J3E), tc2 126 (none), working 2048, number 0012345, eos 117 (answer wanted)            |
      | mfhf-auto-request-coast-113 | @class:coast @covers:mfhf-auto-request-coast @option:automatic-service | a coast station's automatic service request for FEC telex | call: format 123 (automatic), to peer, category 100 (routine), tc1 113 (FEC telex), working 2048, number 0012345     | format 123 (automatic), to peer, category 100 (routine), from radio, tc1 113 (FEC telex), tc2 126 (none), working 2048, number 0012345, eos 117 (answer wanted)      |
      | mfhf-auto-request-coast-115 | @class:coast @covers:mfhf-auto-request-coast @option:automatic-service | a coast station's automatic service request for ARQ telex | call: format 123 (automatic), to peer, category 100 (routine), tc1 115 (ARQ telex), working 2048, number 0012345     | format 123 (automatic), to peer, category 100 (routine), from radio, tc1 115 (ARQ telex), tc2 126 (none), working 2048, number 0012345, eos 117 (answer wanted)      |
      | mfhf-auto-request-ship-109  | @class:A,E @covers:mfhf-auto-request-ship @option:automatic-service    | a ship's automatic service request for telephony          | call: format 123 (automatic), to peer, category 100 (routine), tc1 109 (J3E), working position, number 0012345       | format 123 (automatic), to peer, category 100 (routine), from radio, tc1 109 (J3E), tc2 126 (none), working left-open, number 0012345, eos 117 (answer wanted)       |
      | mfhf-auto-request-ship-113  | @class:A,E @covers:mfhf-auto-request-ship @option:automatic-service    | a ship's automatic service request for FEC telex          | call: format 123 (automatic), to peer, category 100 (routine), tc1 113 (FEC telex), working position, number 0012345 | format 123 (automatic), to peer, category 100 (routine), from radio, tc1 113 (FEC telex), tc2 126 (none), working left-open, number 0012345, eos 117 (answer wanted) |
      | mfhf-auto-request-ship-115  | @class:A,E @covers:mfhf-auto-request-ship @option:automatic-service    | a ship's automatic service request for ARQ telex          | call: format 123 (automatic), to peer, category 100 (routine), tc1 115 (ARQ telex), working position, number 0012345 | format 123 (automatic), to peer, category 100 (routine), from radio, tc1 115 (ARQ telex), tc2 126 (none), working left-open, number 0012345, eos 117 (answer wanted) |

  @DSC-TX-002
  Scenario Outline: Once it is enabled, the operator can send <what>
    When the operator sets medical-neutral to "on"
    And the operator sends "<entered>"
    Then the radio transmits "<call>"
    And the call is well formed

    @band:vhf @clause:M.493-16/Table-A1-4.5
    Examples: Table A1-4.5, VHF
      | id                    | tags                                   | what                                    | entered                                                                                                  | call                                                                                                                                       |
      | vhf-all-ships-medical | @class:A @covers:vhf-all-ships-medical | a medical transport's call to all ships | call: format 116 (all ships), category 110 (urgency), tc1 100 (telephony), tc2 111 (medical), working 16 | format 116 (all ships), category 110 (urgency), from radio, tc1 100 (telephony), tc2 111 (medical), working 16, eos 127 (no answer wanted) |
      | vhf-all-ships-neutral | @class:A @covers:vhf-all-ships-neutral | a neutral craft's call to all ships     | call: format 116 (all ships), category 110 (urgency), tc1 100 (telephony), tc2 110 (neutral), working 16 | format 116 (all ships), category 110 (urgency), from radio, tc1 100 (telephony), tc2 110 (neutral), working 16, eos 127 (no answer wanted) |

    @band:hf @clause:M.493-16/Table-A1-4.6
    Examples: Table A1-4.6, MF/HF
      | id                | tags                               | what                                  | entered                                                                                                              | call                                                                                                                                                   |
      | mfhf-area-medical | @class:A @covers:mfhf-area-medical | a medical transport's call to an area | call: format 102 (area), area 40N 120E 10x15, category 110 (urgency), tc1 109 (J3E), tc2 111 (medical), working 2182 | format 102 (area), area 40N 120E 10x15, category 110 (urgency), from radio, tc1 109 (J3E), tc2 111 (medical), working 2182, eos 127 (no answer wanted) |
      | mfhf-area-neutral | @class:A @covers:mfhf-area-neutral | a neutral craft's call to an area     | call: format 102 (area), area 40N 120E 10x15, category 110 (urgency), tc1 109 (J3E), tc2 110 (neutral), working 2182 | format 102 (area), area 40N 120E 10x15, category 110 (urgency), from radio, tc1 109 (J3E), tc2 110 (neutral), working 2182, eos 127 (no answer wanted) |

  @DSC-TX-003
  Scenario Outline: The operator can follow an alert with <what>
    When the operator sends "<alert>"
    Then the radio transmits "format 112 (alert)"
    When the operator presses "cancel <where>"
    Then the radio transmits "<call>"
    And the call is well formed

    @band:vhf @clause:M.493-16/Table-A1-4.2
    Examples: Table A1-4.2, VHF
      | id              | tags                                 | what          | alert                        | where | call                                                                                                                                                                                                              |
      | vhf-self-cancel | @class:A,D,H @covers:vhf-self-cancel | a self-cancel | alert: nature 101 (flooding) | first | format 116 (all ships), category 112 (distress), from radio, tc1 110 (distress acknowledgement), casualty radio, nature 101 (flooding), position home, time fix, mode 100 (telephony), eos 127 (no answer wanted) |

    @band:hf @clause:M.493-16/Table-A1-4.2
    Examples: Table A1-4.2, MF/HF
      | id             | tags                                         | what                | alert                                                  | where  | call                                                                                                                                                                                                        |
      | mf-self-cancel | @class:A,E @covers:mf-self-cancel            | a self-cancel on MF | alert: nature 101 (flooding)                           | first  | format 116 (all ships), category 112 (distress), from radio, tc1 110 (distress acknowledgement), casualty radio, nature 101 (flooding), position home, time fix, mode 109 (J3E), eos 127 (no answer wanted) |
      | hf-self-cancel | @class:A,E @covers:hf-self-cancel @option:hf | a self-cancel on HF | alert: nature 101 (flooding), method single, on 8414.5 | 8414.5 | format 116 (all ships), category 112 (distress), from radio, tc1 110 (distress acknowledgement), casualty radio, nature 101 (flooding), position home, time fix, mode 109 (J3E), eos 127 (no answer wanted) |

  # A radio may send these by itself, and need not offer them before its request is accepted.
  @DSC-TX-006
  Scenario Outline: Once its request is accepted, the radio can send <what>
    When the operator sends "call: format 123 (automatic), to peer, category 100 (routine), tc1 <tc1>, working <asked>, number 0012345"
    Then the radio transmits "format 123 (automatic), eos 117 (answer wanted)"
    When the bench sends "answer: working <working>"
    And the operator tries to prepare "call: format 123 (automatic), to peer, category 100 (routine), working <working>, number 0012345, <step>"
    And the operator tries "send"
    Then the radio goes on to transmit "<call>" within 2 min
    And the call is well formed

    @band:vhf @clause:M.493-16/Table-A1-4.10.1
    Examples: Table A1-4.10.1, VHF
      | id                 | tags                                                        | what                                                        | tc1             | asked | working | step                            | call                                                                                                                                                             |
      | vhf-auto-start-100 | @class:A,D @covers:vhf-auto-start @option:automatic-service | the start of an automatic service call for telephony        | 100 (telephony) | 26    | 26      | tc1 100 (telephony), step start | format 123 (automatic), to peer, category 100 (routine), from radio, tc1 100 (telephony), tc2 126 (none), working 26, number 0012345, eos 127 (no answer wanted) |
      | vhf-auto-start-101 | @class:A,D @covers:vhf-auto-start @option:automatic-service | the start of an automatic service call for duplex telephony | 101 (duplex)    | 26    | 26      | tc1 101 (duplex), step start    | format 123 (automatic), to peer, category 100 (routine), from radio, tc1 101 (duplex), tc2 126 (none), working 26, number 0012345, eos 127 (no answer wanted)    |
      | vhf-auto-start-106 | @class:A,D @covers:vhf-auto-start @option:automatic-service | the start of an automatic service call for data             | 106 (data)      | 26    | 26      | tc1 106 (data), step start      | format 123 (automatic), to peer, category 100 (routine), from radio, tc1 106 (data), tc2 126 (none), working 26, number 0012345, eos 127 (no answer wanted)      |
      | vhf-auto-end       | @class:A,D @covers:vhf-auto-end @option:automatic-service   | the request to end an automatic service call                | 100 (telephony) | 26    | 26      | step end                        | format 123 (automatic), to peer, category 100 (routine), from radio, tc1 105 (end of call), tc2 126 (none), working 26, number 0012345, eos 117 (answer wanted)  |

    @band:hf @clause:M.493-16/Table-A1-4.10.2
    Examples: Table A1-4.10.2, MF/HF
      | id                        | tags                                                               | what                                         | tc1             | asked    | working | step                           | call                                                                                                                                                              |
      | mfhf-auto-signal-test-109 | @class:A,E @covers:mfhf-auto-signal-test @option:automatic-service | the signal strength test for telephony       | 109 (J3E)       | position | 2048    | tc1 109 (J3E), step test       | format 123 (automatic), to peer, category 100 (routine), from radio, tc1 109 (J3E), tc2 126 (none), working 2048, number 0012345, eos 117 (answer wanted)         |
      | mfhf-auto-signal-test-113 | @class:A,E @covers:mfhf-auto-signal-test @option:automatic-service | the signal strength test for FEC telex       | 113 (FEC telex) | position | 2048    | tc1 113 (FEC telex), step test | format 123 (automatic), to peer, category 100 (routine), from radio, tc1 113 (FEC telex), tc2 126 (none), working 2048, number 0012345, eos 117 (answer wanted)   |
      | mfhf-auto-signal-test-115 | @class:A,E @covers:mfhf-auto-signal-test @option:automatic-service | the signal strength test for ARQ telex       | 115 (ARQ telex) | position | 2048    | tc1 115 (ARQ telex), step test | format 123 (automatic), to peer, category 100 (routine), from radio, tc1 115 (ARQ telex), tc2 126 (none), working 2048, number 0012345, eos 117 (answer wanted)   |
      | mfhf-auto-end             | @class:A,E @covers:mfhf-auto-end @option:automatic-service         | the request to end an automatic service call | 109 (J3E)       | position | 2048    | step end                       | format 123 (automatic), to peer, category 100 (routine), from radio, tc1 105 (end of call), tc2 126 (none), working 2048, number 0012345, eos 117 (answer wanted) |
