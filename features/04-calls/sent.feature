@edition:m493-16 @covers:TA-5
Feature: Every call of the tables, sent
  Each row runs for the classes that must be able to send it. Class M has features of its own.

  Background:
    Given the radio's position is "home"

  @DSC-TX-001
  Scenario Outline: The operator can send <id>
    When the operator sends "<entered>"
    Then the radio transmits "<call>"
    And the call is well formed

    @band:vhf @clause:M.493-16/Table-A1-4.1
    Examples: Table A1-4.1, VHF
      | id        | tags                           | entered           | call                                                                           |
      | vhf-alert | @class:A,D,H @covers:vhf-alert | alert: nature 101 | format 112, from radio, nature 101, position home, time fix, mode 100, eos 127 |

    @band:hf @clause:M.493-16/Table-A1-4.1
    Examples: Table A1-4.1, MF/HF
      | id         | tags                          | entered           | call                                                                           |
      | mfhf-alert | @class:A,E @covers:mfhf-alert | alert: nature 101 | format 112, from radio, nature 101, position home, time fix, mode 109, eos 127 |

    @band:vhf @clause:M.493-16/Table-A1-4.3
    Examples: Table A1-4.3, VHF
      | id                   | tags                                        | entered                                                                                  | call                                                                                                                                |
      | vhf-relay-individual | @class:A,coast @covers:vhf-relay-individual | relay-for: format 120, to peer, casualty casualty, nature 101, position near, time 14:25 | format 120, to peer, category 112, from radio, tc1 112, casualty casualty, nature 101, position near, time 14:25, mode 100, eos 117 |
      | vhf-relay-all-ships  | @class:A,coast @covers:vhf-relay-all-ships  | relay-for: format 116, casualty casualty, nature 101, position near, time 14:25          | format 116, category 112, from radio, tc1 112, casualty casualty, nature 101, position near, time 14:25, mode 100, eos 127          |

    @band:hf @clause:M.493-16/Table-A1-4.3
    Examples: Table A1-4.3, MF/HF
      | id                    | tags                                         | entered                                                                                              | call                                                                                                                                            |
      | mfhf-relay-individual | @class:A,coast @covers:mfhf-relay-individual | relay-for: format 120, to peer, casualty casualty, nature 101, position near, time 14:25             | format 120, to peer, category 112, from radio, tc1 112, casualty casualty, nature 101, position near, time 14:25, mode 109, eos 117             |
      | mfhf-relay-area       | @class:A,coast @covers:mfhf-relay-area       | relay-for: format 102, area 40N 120E 10x15, casualty casualty, nature 101, position near, time 14:25 | format 102, area 40N 120E 10x15, category 112, from radio, tc1 112, casualty casualty, nature 101, position near, time 14:25, mode 109, eos 127 |

    @band:vhf @clause:M.493-16/Table-A1-4.5
    Examples: Table A1-4.5, VHF
      | id                   | tags                                      | entered                                             | call                                                                        |
      | vhf-all-ships-rt-108 | @class:A,D,coast @covers:vhf-all-ships-rt | call: format 116, category 108, tc1 100, working 16 | format 116, category 108, from radio, tc1 100, tc2 126, working 16, eos 127 |
      | vhf-all-ships-rt-110 | @class:A,D,coast @covers:vhf-all-ships-rt | call: format 116, category 110, tc1 100, working 16 | format 116, category 110, from radio, tc1 100, tc2 126, working 16, eos 127 |

    @band:hf @clause:M.493-16/Table-A1-4.6
    Examples: Table A1-4.6, MF/HF
      | id                | tags                                  | entered                                                                      | call                                                                                                 |
      | mfhf-area-rt-108  | @class:A,E,coast @covers:mfhf-area-rt | call: format 102, area 40N 120E 10x15, category 108, tc1 109, working 2182   | format 102, area 40N 120E 10x15, category 108, from radio, tc1 109, tc2 126, working 2182, eos 127   |
      | mfhf-area-rt-110  | @class:A,E,coast @covers:mfhf-area-rt | call: format 102, area 40N 120E 10x15, category 110, tc1 109, working 2182   | format 102, area 40N 120E 10x15, category 110, from radio, tc1 109, tc2 126, working 2182, eos 127   |
      | mfhf-area-fec-108 | @class:coast @covers:mfhf-area-fec    | call: format 102, area 40N 120E 10x15, category 108, tc1 113, working 2142.5 | format 102, area 40N 120E 10x15, category 108, from radio, tc1 113, tc2 126, working 2142.5, eos 127 |
      | mfhf-area-fec-110 | @class:coast @covers:mfhf-area-fec    | call: format 102, area 40N 120E 10x15, category 110, tc1 113, working 2142.5 | format 102, area 40N 120E 10x15, category 110, from radio, tc1 113, tc2 126, working 2142.5, eos 127 |

    @band:vhf @clause:M.493-16/Table-A1-4.7
    Examples: Table A1-4.7, VHF
      | id                   | tags                                            | entered                                                      | call                                                                                                        |
      | vhf-priority-rt-108  | @class:A,coast @covers:vhf-priority-rt          | call: format 120, to ship, category 108, tc1 100, working 16 | format 120, to ship, category 108, from radio, tc1 100, tc2 126, working 16, eos 117                        |
      | vhf-priority-rt-110  | @class:A,coast @covers:vhf-priority-rt          | call: format 120, to ship, category 110, tc1 100, working 16 | format 120, to ship, category 110, from radio, tc1 100, tc2 126, working 16, eos 117                        |
      | vhf-position-request | @class:A,D,H,coast @covers:vhf-position-request | call: format 120, to ship, category 108, tc1 121             | format 120, to ship, category 108, from radio, tc1 121, tc2 126, message [126 126 126 126 126 126], eos 117 |
      | vhf-test             | @class:A,D,H,coast @covers:vhf-test             | call: format 120, to ship, category 108, tc1 118             | format 120, to ship, category 108, from radio, tc1 118, tc2 126, message [126 126 126 126 126 126], eos 117 |

    @band:hf @clause:M.493-16/Table-A1-4.7
    Examples: Table A1-4.7, MF/HF
      | id                       | tags                                           | entered                                                            | call                                                                                                        |
      | mfhf-priority-rt-108     | @class:A,coast @covers:mfhf-priority-rt        | call: format 120, to ship, category 108, tc1 109, working 2182     | format 120, to ship, category 108, from radio, tc1 109, tc2 126, working 2182, eos 117                      |
      | mfhf-priority-rt-110     | @class:A,coast @covers:mfhf-priority-rt        | call: format 120, to ship, category 110, tc1 109, working 2182     | format 120, to ship, category 110, from radio, tc1 109, tc2 126, working 2182, eos 117                      |
      | mfhf-priority-rt-pos-108 | @class:A @covers:mfhf-priority-rt-pos          | call: format 120, to peer, category 108, tc1 109, working position | format 120, to peer, category 108, from radio, tc1 109, tc2 126, position home, eos 117                     |
      | mfhf-priority-rt-pos-110 | @class:A @covers:mfhf-priority-rt-pos          | call: format 120, to peer, category 110, tc1 109, working position | format 120, to peer, category 110, from radio, tc1 109, tc2 126, position home, eos 117                     |
      | mfhf-position-request    | @class:A,E,coast @covers:mfhf-position-request | call: format 120, to ship, category 108, tc1 121                   | format 120, to ship, category 108, from radio, tc1 121, tc2 126, message [126 126 126 126 126 126], eos 117 |
      | mfhf-test                | @class:A,E,coast @covers:mfhf-test             | call: format 120, to ship, category 108, tc1 118                   | format 120, to ship, category 108, from radio, tc1 118, tc2 126, message [126 126 126 126 126 126], eos 117 |

    @band:vhf @clause:M.493-16/Table-A1-4.8
    Examples: Table A1-4.8, VHF
      | id           | tags                                    | entered                                                             | call                                                                                        |
      | vhf-group-rt | @class:A,D,H,coast @covers:vhf-group-rt | call: format 114, to other-group, category 100, tc1 100, working 72 | format 114, to other-group, category 100, from radio, tc1 100, tc2 126, working 72, eos 127 |

    @band:hf @clause:M.493-16/Table-A1-4.8
    Examples: Table A1-4.8, MF/HF
      | id             | tags                                   | entered                                                                 | call                                                                                            |
      | mfhf-group-rt  | @class:A,E,coast @covers:mfhf-group-rt | call: format 114, to other-group, category 100, tc1 109, working 2048   | format 114, to other-group, category 100, from radio, tc1 109, tc2 126, working 2048, eos 127   |
      | mfhf-group-fec | @class:A,coast @covers:mfhf-group-fec  | call: format 114, to other-group, category 100, tc1 113, working 2142.5 | format 114, to other-group, category 100, from radio, tc1 113, tc2 126, working 2142.5, eos 127 |

    @band:vhf @clause:M.493-16/Table-A1-4.9.1
    Examples: Table A1-4.9.1, VHF
      | id               | tags                                      | entered                                                      | call                                                                                                        |
      | vhf-routine-rt   | @class:A,D,H,coast @covers:vhf-routine-rt | call: format 120, to ship, category 100, tc1 100, working 72 | format 120, to ship, category 100, from radio, tc1 100, tc2 126, working 72, eos 117                        |
      | vhf-routine-data | @class:A,coast @covers:vhf-routine-data   | call: format 120, to ship, category 100, tc1 106, working 72 | format 120, to ship, category 100, from radio, tc1 106, tc2 126, working 72, eos 117                        |
      | vhf-poll         | @class:coast @covers:vhf-poll             | call: format 120, to ship, category 100, tc1 103             | format 120, to ship, category 100, from radio, tc1 103, tc2 126, message [126 126 126 126 126 126], eos 117 |

    @band:hf @clause:M.493-16/Table-A1-4.9.1
    Examples: Table A1-4.9.1, MF/HF
      | id                        | tags                                     | entered                                                            | call                                                                                                        |
      | mfhf-routine-rt           | @class:A,E,coast @covers:mfhf-routine-rt | call: format 120, to ship, category 100, tc1 109, working 2048     | format 120, to ship, category 100, from radio, tc1 109, tc2 126, working 2048, eos 117                      |
      | mfhf-routine-rt-pos       | @class:A,E @covers:mfhf-routine-rt-pos   | call: format 120, to peer, category 100, tc1 109, working position | format 120, to peer, category 100, from radio, tc1 109, tc2 126, position home, eos 117                     |
      | mfhf-routine-data-113     | @class:A,coast @covers:mfhf-routine-data | call: format 120, to ship, category 100, tc1 113, working 2142.5   | format 120, to ship, category 100, from radio, tc1 113, tc2 126, working 2142.5, eos 117                    |
      | mfhf-routine-data-115     | @class:A,coast @covers:mfhf-routine-data | call: format 120, to ship, category 100, tc1 115, working 2142.5   | format 120, to ship, category 100, from radio, tc1 115, tc2 126, working 2142.5, eos 117                    |
      | mfhf-routine-data-106     | @class:A,coast @covers:mfhf-routine-data | call: format 120, to ship, category 100, tc1 106, working 2142.5   | format 120, to ship, category 100, from radio, tc1 106, tc2 126, working 2142.5, eos 117                    |
      | mfhf-routine-data-pos-113 | @class:A @covers:mfhf-routine-data-pos   | call: format 120, to peer, category 100, tc1 113, working position | format 120, to peer, category 100, from radio, tc1 113, tc2 126, position home, eos 117                     |
      | mfhf-routine-data-pos-115 | @class:A @covers:mfhf-routine-data-pos   | call: format 120, to peer, category 100, tc1 115, working position | format 120, to peer, category 100, from radio, tc1 115, tc2 126, position home, eos 117                     |
      | mfhf-routine-data-pos-106 | @class:A @covers:mfhf-routine-data-pos   | call: format 120, to peer, category 100, tc1 106, working position | format 120, to peer, category 100, from radio, tc1 106, tc2 126, position home, eos 117                     |
      | mfhf-poll                 | @class:coast @covers:mfhf-poll           | call: format 120, to ship, category 100, tc1 103                   | format 120, to ship, category 100, from radio, tc1 103, tc2 126, message [126 126 126 126 126 126], eos 117 |

    @band:hf @clause:M.493-16/Table-A1-4.9.2
    Examples: Table A1-4.9.2, MF/HF
      | id                    | tags                                 | entered                                                            | call                                                                                         |
      | mfhf-acs-rt           | @class:A,E,coast @covers:mfhf-acs-rt | call: format 120, to ship, category 106, tc1 109, working 2048     | format 120, to ship, category 106, from radio, tc1 109, tc2 120-125, working 2048, eos 117   |
      | mfhf-acs-rt-pos       | @class:A,E @covers:mfhf-acs-rt-pos   | call: format 120, to peer, category 106, tc1 109, working position | format 120, to peer, category 106, from radio, tc1 109, tc2 120-125, position home, eos 117  |
      | mfhf-acs-data-113     | @class:A,coast @covers:mfhf-acs-data | call: format 120, to ship, category 106, tc1 113, working 2142.5   | format 120, to ship, category 106, from radio, tc1 113, tc2 120-125, working 2142.5, eos 117 |
      | mfhf-acs-data-115     | @class:A,coast @covers:mfhf-acs-data | call: format 120, to ship, category 106, tc1 115, working 2142.5   | format 120, to ship, category 106, from radio, tc1 115, tc2 120-125, working 2142.5, eos 117 |
      | mfhf-acs-data-106     | @class:A,coast @covers:mfhf-acs-data | call: format 120, to ship, category 106, tc1 106, working 2142.5   | format 120, to ship, category 106, from radio, tc1 106, tc2 120-125, working 2142.5, eos 117 |
      | mfhf-acs-data-pos-113 | @class:A @covers:mfhf-acs-data-pos   | call: format 120, to peer, category 106, tc1 113, working position | format 120, to peer, category 106, from radio, tc1 113, tc2 120-125, position home, eos 117  |
      | mfhf-acs-data-pos-115 | @class:A @covers:mfhf-acs-data-pos   | call: format 120, to peer, category 106, tc1 115, working position | format 120, to peer, category 106, from radio, tc1 115, tc2 120-125, position home, eos 117  |
      | mfhf-acs-data-pos-106 | @class:A @covers:mfhf-acs-data-pos   | call: format 120, to peer, category 106, tc1 106, working position | format 120, to peer, category 106, from radio, tc1 106, tc2 120-125, position home, eos 117  |

    @band:vhf @clause:M.493-16/Table-A1-4.10.1
    Examples: Table A1-4.10.1, VHF
      | id                   | tags                                                                | entered                                                                      | call                                                                                                 |
      | vhf-auto-request-100 | @class:A,D,coast @covers:vhf-auto-request @option:automatic-service | call: format 123, to peer, category 100, tc1 100, working 26, number 0012345 | format 123, to peer, category 100, from radio, tc1 100, tc2 126, working 26, number 0012345, eos 117 |
      | vhf-auto-request-101 | @class:A,D,coast @covers:vhf-auto-request @option:automatic-service | call: format 123, to peer, category 100, tc1 101, working 26, number 0012345 | format 123, to peer, category 100, from radio, tc1 101, tc2 126, working 26, number 0012345, eos 117 |
      | vhf-auto-request-106 | @class:A,D,coast @covers:vhf-auto-request @option:automatic-service | call: format 123, to peer, category 100, tc1 106, working 26, number 0012345 | format 123, to peer, category 100, from radio, tc1 106, tc2 126, working 26, number 0012345, eos 117 |

    @band:hf @clause:M.493-16/Table-A1-4.10.2
    Examples: Table A1-4.10.2, MF/HF
      | id                          | tags                                                                   | entered                                                                            | call                                                                                                        |
      | mfhf-auto-request-coast-109 | @class:coast @covers:mfhf-auto-request-coast @option:automatic-service | call: format 123, to peer, category 100, tc1 109, working 2048, number 0012345     | format 123, to peer, category 100, from radio, tc1 109, tc2 126, working 2048, number 0012345, eos 117      |
      | mfhf-auto-request-coast-113 | @class:coast @covers:mfhf-auto-request-coast @option:automatic-service | call: format 123, to peer, category 100, tc1 113, working 2048, number 0012345     | format 123, to peer, category 100, from radio, tc1 113, tc2 126, working 2048, number 0012345, eos 117      |
      | mfhf-auto-request-coast-115 | @class:coast @covers:mfhf-auto-request-coast @option:automatic-service | call: format 123, to peer, category 100, tc1 115, working 2048, number 0012345     | format 123, to peer, category 100, from radio, tc1 115, tc2 126, working 2048, number 0012345, eos 117      |
      | mfhf-auto-request-ship-109  | @class:A,E @covers:mfhf-auto-request-ship @option:automatic-service    | call: format 123, to peer, category 100, tc1 109, working position, number 0012345 | format 123, to peer, category 100, from radio, tc1 109, tc2 126, working left-open, number 0012345, eos 117 |
      | mfhf-auto-request-ship-113  | @class:A,E @covers:mfhf-auto-request-ship @option:automatic-service    | call: format 123, to peer, category 100, tc1 113, working position, number 0012345 | format 123, to peer, category 100, from radio, tc1 113, tc2 126, working left-open, number 0012345, eos 117 |
      | mfhf-auto-request-ship-115  | @class:A,E @covers:mfhf-auto-request-ship @option:automatic-service    | call: format 123, to peer, category 100, tc1 115, working position, number 0012345 | format 123, to peer, category 100, from radio, tc1 115, tc2 126, working left-open, number 0012345, eos 117 |

  @DSC-TX-002
  Scenario Outline: Once it is enabled, the operator can send <id>
    When the operator sets medical-neutral to "on"
    And the operator sends "<entered>"
    Then the radio transmits "<call>"
    And the call is well formed

    @band:vhf @clause:M.493-16/Table-A1-4.5
    Examples: Table A1-4.5, VHF
      | id                    | tags                                   | entered                                                      | call                                                                        |
      | vhf-all-ships-medical | @class:A @covers:vhf-all-ships-medical | call: format 116, category 110, tc1 100, tc2 111, working 16 | format 116, category 110, from radio, tc1 100, tc2 111, working 16, eos 127 |
      | vhf-all-ships-neutral | @class:A @covers:vhf-all-ships-neutral | call: format 116, category 110, tc1 100, tc2 110, working 16 | format 116, category 110, from radio, tc1 100, tc2 110, working 16, eos 127 |

    @band:hf @clause:M.493-16/Table-A1-4.6
    Examples: Table A1-4.6, MF/HF
      | id                | tags                               | entered                                                                             | call                                                                                               |
      | mfhf-area-medical | @class:A @covers:mfhf-area-medical | call: format 102, area 40N 120E 10x15, category 110, tc1 109, tc2 111, working 2182 | format 102, area 40N 120E 10x15, category 110, from radio, tc1 109, tc2 111, working 2182, eos 127 |
      | mfhf-area-neutral | @class:A @covers:mfhf-area-neutral | call: format 102, area 40N 120E 10x15, category 110, tc1 109, tc2 110, working 2182 | format 102, area 40N 120E 10x15, category 110, from radio, tc1 109, tc2 110, working 2182, eos 127 |

  @DSC-TX-003
  Scenario Outline: The operator can follow an alert with <id>
    When the operator sends "<alert>"
    Then the radio transmits "format 112"
    When the operator presses "cancel <where>"
    Then the radio transmits "<call>"
    And the call is well formed

    @band:vhf @clause:M.493-16/Table-A1-4.2
    Examples: Table A1-4.2, VHF
      | id              | tags                                 | alert             | where | call                                                                                                                  |
      | vhf-self-cancel | @class:A,D,H @covers:vhf-self-cancel | alert: nature 101 | first | format 116, category 112, from radio, tc1 110, casualty radio, nature 101, position home, time fix, mode 100, eos 127 |

    @band:hf @clause:M.493-16/Table-A1-4.2
    Examples: Table A1-4.2, MF/HF
      | id             | tags                                         | alert                                       | where  | call                                                                                                                  |
      | mf-self-cancel | @class:A,E @covers:mf-self-cancel            | alert: nature 101                           | first  | format 116, category 112, from radio, tc1 110, casualty radio, nature 101, position home, time fix, mode 109, eos 127 |
      | hf-self-cancel | @class:A,E @covers:hf-self-cancel @option:hf | alert: nature 101, method single, on 8414.5 | 8414.5 | format 116, category 112, from radio, tc1 110, casualty radio, nature 101, position home, time fix, mode 109, eos 127 |

  # A radio may send these by itself, and need not offer them before its request is accepted.
  @DSC-TX-006
  Scenario Outline: Once its request is accepted, the radio can send <id>
    When the operator sends "call: format 123, to peer, category 100, tc1 <tc1>, working <asked>, number 0012345"
    Then the radio transmits "format 123, eos 117"
    When the bench sends "answer: working <working>"
    And the operator tries to prepare "call: format 123, to peer, category 100, working <working>, number 0012345, <step>"
    And the operator tries "send"
    Then the radio goes on to transmit "<call>" within 2 min
    And the call is well formed

    @band:vhf @clause:M.493-16/Table-A1-4.10.1
    Examples: Table A1-4.10.1, VHF
      | id                 | tags                                                        | tc1 | asked | working | step                | call                                                                                                 |
      | vhf-auto-start-100 | @class:A,D @covers:vhf-auto-start @option:automatic-service | 100 | 26    | 26      | tc1 100, step start | format 123, to peer, category 100, from radio, tc1 100, tc2 126, working 26, number 0012345, eos 127 |
      | vhf-auto-start-101 | @class:A,D @covers:vhf-auto-start @option:automatic-service | 101 | 26    | 26      | tc1 101, step start | format 123, to peer, category 100, from radio, tc1 101, tc2 126, working 26, number 0012345, eos 127 |
      | vhf-auto-start-106 | @class:A,D @covers:vhf-auto-start @option:automatic-service | 106 | 26    | 26      | tc1 106, step start | format 123, to peer, category 100, from radio, tc1 106, tc2 126, working 26, number 0012345, eos 127 |
      | vhf-auto-end       | @class:A,D @covers:vhf-auto-end @option:automatic-service   | 100 | 26    | 26      | step end            | format 123, to peer, category 100, from radio, tc1 105, tc2 126, working 26, number 0012345, eos 117 |

    @band:hf @clause:M.493-16/Table-A1-4.10.2
    Examples: Table A1-4.10.2, MF/HF
      | id                        | tags                                                               | tc1 | asked    | working | step               | call                                                                                                   |
      | mfhf-auto-signal-test-109 | @class:A,E @covers:mfhf-auto-signal-test @option:automatic-service | 109 | position | 2048    | tc1 109, step test | format 123, to peer, category 100, from radio, tc1 109, tc2 126, working 2048, number 0012345, eos 117 |
      | mfhf-auto-signal-test-113 | @class:A,E @covers:mfhf-auto-signal-test @option:automatic-service | 113 | position | 2048    | tc1 113, step test | format 123, to peer, category 100, from radio, tc1 113, tc2 126, working 2048, number 0012345, eos 117 |
      | mfhf-auto-signal-test-115 | @class:A,E @covers:mfhf-auto-signal-test @option:automatic-service | 115 | position | 2048    | tc1 115, step test | format 123, to peer, category 100, from radio, tc1 115, tc2 126, working 2048, number 0012345, eos 117 |
      | mfhf-auto-end             | @class:A,E @covers:mfhf-auto-end @option:automatic-service         | 109 | position | 2048    | step end           | format 123, to peer, category 100, from radio, tc1 105, tc2 126, working 2048, number 0012345, eos 117 |
