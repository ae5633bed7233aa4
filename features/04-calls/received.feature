@edition:m493-16 @covers:TA-6
Feature: Every call of the tables, received
  Each row runs for the classes that must receive it, also where that is only for backward compatibility.

  Background:
    Given the radio's position is "home"

  @DSC-RECEIVE-001 @receive-only
  Scenario Outline: The radio receives <id>
    When the bench sends "<call>"
    Then the radio receives the call

    @band:vhf @clause:M.493-16/Table-A1-4.1
    Examples: Table A1-4.1, VHF
      | id        | tags                                 | call                                                                                |
      | vhf-alert | @class:A,D,H,coast @covers:vhf-alert | format 112, from casualty, nature 101, position near, time 14:25, mode 100, eos 127 |

    @band:hf @clause:M.493-16/Table-A1-4.1
    Examples: Table A1-4.1, MF/HF
      | id         | tags                                | call                                                                                |
      | mfhf-alert | @class:A,E,coast @covers:mfhf-alert | format 112, from casualty, nature 101, position near, time 14:25, mode 109, eos 127 |

    @band:vhf @clause:M.493-16/Table-A1-4.2
    Examples: Table A1-4.2, VHF
      | id                     | tags                                              | call                                                                                                                          |
      | vhf-distress-ack       | @class:A,D,H,coast @covers:vhf-distress-ack       | format 116, category 112, from coast, tc1 110, casualty casualty, nature 101, position near, time 14:25, mode 100, eos 127    |
      | vhf-distress-ack-epirb | @class:A,D,H,coast @covers:vhf-distress-ack-epirb | format 116, category 112, from coast, tc1 110, casualty casualty, nature 112, position near, time 14:25, mode 126, eos 127    |
      | vhf-self-cancel        | @class:A,D,H,coast @covers:vhf-self-cancel        | format 116, category 112, from casualty, tc1 110, casualty casualty, nature 101, position near, time 14:25, mode 100, eos 127 |

    @band:hf @clause:M.493-16/Table-A1-4.2
    Examples: Table A1-4.2, MF/HF
      | id              | tags                                                | call                                                                                                                                     |
      | mf-distress-ack | @class:A,E,coast @covers:mf-distress-ack            | format 116, category 112, from coast, tc1 110, casualty casualty, nature 101, position near, time 14:25, mode 109, eos 127               |
      | mf-self-cancel  | @class:A,E,coast @covers:mf-self-cancel             | format 116, category 112, from casualty, tc1 110, casualty casualty, nature 101, position near, time 14:25, mode 109, eos 127            |
      | hf-distress-ack | @class:A,E,coast @covers:hf-distress-ack @option:hf | format 116, category 112, from coast, tc1 110, casualty casualty, nature 101, position near, time 14:25, mode 109, eos 127, on 8414.5    |
      | hf-self-cancel  | @class:A,E,coast @covers:hf-self-cancel @option:hf  | format 116, category 112, from casualty, tc1 110, casualty casualty, nature 101, position near, time 14:25, mode 109, eos 127, on 8414.5 |

    @band:vhf @clause:M.493-16/Table-A1-4.3
    Examples: Table A1-4.3, VHF
      | id                       | tags                                                        | call                                                                                                                                           |
      | vhf-relay-individual     | @class:A,D,coast @covers:vhf-relay-individual               | format 120, to radio, category 112, from peer, tc1 112, casualty casualty, nature 101, position near, time 14:25, mode 100, eos 117            |
      | vhf-relay-individual-mob | @class:A,D,coast @covers:vhf-relay-individual-mob           | format 120, to radio, category 112, from device, tc1 112, casualty device, nature 110, position near, time 14:25, mode 126, eos 117            |
      | vhf-relay-group-mob      | @class:A,D,coast @covers:vhf-relay-group-mob @option:groups | format 114, to group, category 112, from device, tc1 112, casualty device, nature 110, position near, time 14:25, mode 126, eos 127            |
      | vhf-relay-area           | @class:A,D,coast @covers:vhf-relay-area                     | format 102, area 40N 120E 10x15, category 112, from ship, tc1 112, casualty casualty, nature 101, position near, time 14:25, mode 100, eos 127 |
      | vhf-relay-all-ships      | @class:A,D,coast @covers:vhf-relay-all-ships                | format 116, category 112, from peer, tc1 112, casualty casualty, nature 101, position near, time 14:25, mode 100, eos 127                      |

    @band:hf @clause:M.493-16/Table-A1-4.3
    Examples: Table A1-4.3, MF/HF
      | id                    | tags                                           | call                                                                                                                                           |
      | mfhf-relay-individual | @class:A,E,coast @covers:mfhf-relay-individual | format 120, to radio, category 112, from peer, tc1 112, casualty casualty, nature 101, position near, time 14:25, mode 109, eos 117            |
      | mfhf-relay-area       | @class:A,E,coast @covers:mfhf-relay-area       | format 102, area 40N 120E 10x15, category 112, from peer, tc1 112, casualty casualty, nature 101, position near, time 14:25, mode 109, eos 127 |
      | mfhf-relay-all-ships  | @class:A,E,coast @covers:mfhf-relay-all-ships  | format 116, category 112, from ship, tc1 112, casualty casualty, nature 101, position near, time 14:25, mode 109, eos 127                      |

    @band:vhf @clause:M.493-16/Table-A1-4.4
    Examples: Table A1-4.4, VHF
      | id                               | tags                                                              | call                                                                                                                                |
      | vhf-relay-ack-individual-unasked | @class:D,H @covers:vhf-relay-ack-individual                       | format 120, to radio, category 112, from peer, tc1 112, casualty casualty, nature 101, position near, time 14:25, mode 100, eos 122 |
      | vhf-relay-ack-group-mob          | @class:A,D,H,coast @covers:vhf-relay-ack-group-mob @option:groups | format 114, to group, category 112, from peer, tc1 112, casualty device, nature 110, position near, time 14:25, mode 126, eos 122   |
      | vhf-relay-ack-individual-mob     | @class:A,D,coast @covers:vhf-relay-ack-individual-mob             | format 120, to radio, category 112, from peer, tc1 112, casualty device, nature 110, position near, time 14:25, mode 126, eos 122   |
      | vhf-relay-ack-all-ships          | @class:A,D,coast @covers:vhf-relay-ack-all-ships                  | format 116, category 112, from peer, tc1 112, casualty casualty, nature 101, position near, time 14:25, mode 100, eos 122           |

    @band:hf @clause:M.493-16/Table-A1-4.4
    Examples: Table A1-4.4, MF/HF
      | id                                | tags                                              | call                                                                                                                                |
      | mfhf-relay-ack-individual-unasked | @class:E @covers:mfhf-relay-ack-individual        | format 120, to radio, category 112, from peer, tc1 112, casualty casualty, nature 101, position near, time 14:25, mode 109, eos 122 |
      | mfhf-relay-ack-all-ships          | @class:A,E,coast @covers:mfhf-relay-ack-all-ships | format 116, category 112, from peer, tc1 112, casualty casualty, nature 101, position near, time 14:25, mode 109, eos 122           |

    @band:vhf @clause:M.493-16/Table-A1-4.5
    Examples: Table A1-4.5, VHF
      | id                       | tags                                            | call                                                                       |
      | vhf-all-ships-rt-108     | @class:A,D,H,coast @covers:vhf-all-ships-rt     | format 116, category 108, from peer, tc1 100, tc2 126, working 16, eos 127 |
      | vhf-all-ships-rt-110     | @class:A,D,H,coast @covers:vhf-all-ships-rt     | format 116, category 110, from peer, tc1 100, tc2 126, working 16, eos 127 |
      | vhf-all-ships-duplex-108 | @class:A,D,H,coast @covers:vhf-all-ships-duplex | format 116, category 108, from ship, tc1 101, tc2 126, working 16, eos 127 |
      | vhf-all-ships-duplex-110 | @class:A,D,H,coast @covers:vhf-all-ships-duplex | format 116, category 110, from ship, tc1 101, tc2 126, working 16, eos 127 |
      | vhf-all-ships-medical    | @class:A,coast @covers:vhf-all-ships-medical    | format 116, category 110, from ship, tc1 100, tc2 111, working 16, eos 127 |
      | vhf-all-ships-neutral    | @class:A,coast @covers:vhf-all-ships-neutral    | format 116, category 110, from ship, tc1 100, tc2 110, working 16, eos 127 |

    @band:hf @clause:M.493-16/Table-A1-4.5
    Examples: Table A1-4.5, MF/HF
      | id                    | tags                                   | call                                                                         |
      | mfhf-all-ships-rt-108 | @class:coast @covers:mfhf-all-ships-rt | format 116, category 108, from ship, tc1 109, tc2 126, working 2182, eos 127 |
      | mfhf-all-ships-rt-110 | @class:coast @covers:mfhf-all-ships-rt | format 116, category 110, from ship, tc1 109, tc2 126, working 2182, eos 127 |

    @band:hf @clause:M.493-16/Table-A1-4.6
    Examples: Table A1-4.6, MF/HF
      | id                | tags                                     | call                                                                                                |
      | mfhf-area-rt-108  | @class:A,E,coast @covers:mfhf-area-rt    | format 102, area 40N 120E 10x15, category 108, from peer, tc1 109, tc2 126, working 2182, eos 127   |
      | mfhf-area-rt-110  | @class:A,E,coast @covers:mfhf-area-rt    | format 102, area 40N 120E 10x15, category 110, from peer, tc1 109, tc2 126, working 2182, eos 127   |
      | mfhf-area-fec-108 | @class:A @covers:mfhf-area-fec           | format 102, area 40N 120E 10x15, category 108, from peer, tc1 113, tc2 126, working 2142.5, eos 127 |
      | mfhf-area-fec-110 | @class:A @covers:mfhf-area-fec           | format 102, area 40N 120E 10x15, category 110, from peer, tc1 113, tc2 126, working 2142.5, eos 127 |
      | mfhf-area-medical | @class:A,coast @covers:mfhf-area-medical | format 102, area 40N 120E 10x15, category 110, from ship, tc1 109, tc2 111, working 2182, eos 127   |
      | mfhf-area-neutral | @class:A,coast @covers:mfhf-area-neutral | format 102, area 40N 120E 10x15, category 110, from ship, tc1 109, tc2 110, working 2182, eos 127   |

    @band:vhf @clause:M.493-16/Table-A1-4.7
    Examples: Table A1-4.7, VHF
      | id                      | tags                                       | call                                                                                                        |
      | vhf-priority-rt-108     | @class:A,D,H,coast @covers:vhf-priority-rt | format 120, to radio, category 108, from peer, tc1 100, tc2 126, working 16, eos 117                        |
      | vhf-priority-rt-110     | @class:A,D,H,coast @covers:vhf-priority-rt | format 120, to radio, category 110, from peer, tc1 100, tc2 126, working 16, eos 117                        |
      | vhf-priority-duplex-108 | @class:A,coast @covers:vhf-priority-duplex | format 120, to radio, category 108, from ship, tc1 101, tc2 126, working 16, eos 117                        |
      | vhf-priority-duplex-110 | @class:A,coast @covers:vhf-priority-duplex | format 120, to radio, category 110, from ship, tc1 101, tc2 126, working 16, eos 117                        |
      | vhf-position-request    | @class:A,D,H @covers:vhf-position-request  | format 120, to radio, category 108, from peer, tc1 121, tc2 126, message [126 126 126 126 126 126], eos 117 |
      | vhf-test                | @class:A,D,H,coast @covers:vhf-test        | format 120, to radio, category 108, from peer, tc1 118, tc2 126, message [126 126 126 126 126 126], eos 117 |

    @band:hf @clause:M.493-16/Table-A1-4.7
    Examples: Table A1-4.7, MF/HF
      | id                       | tags                                      | call                                                                                                        |
      | mfhf-priority-rt-108     | @class:A,E,coast @covers:mfhf-priority-rt | format 120, to radio, category 108, from peer, tc1 109, tc2 126, working 2182, eos 117                      |
      | mfhf-priority-rt-110     | @class:A,E,coast @covers:mfhf-priority-rt | format 120, to radio, category 110, from peer, tc1 109, tc2 126, working 2182, eos 117                      |
      | mfhf-priority-rt-pos-108 | @class:coast @covers:mfhf-priority-rt-pos | format 120, to radio, category 108, from ship, tc1 109, tc2 126, position near, eos 117                     |
      | mfhf-priority-rt-pos-110 | @class:coast @covers:mfhf-priority-rt-pos | format 120, to radio, category 110, from ship, tc1 109, tc2 126, position near, eos 117                     |
      | mfhf-position-request    | @class:A,E @covers:mfhf-position-request  | format 120, to radio, category 108, from peer, tc1 121, tc2 126, message [126 126 126 126 126 126], eos 117 |
      | mfhf-test                | @class:A,E,coast @covers:mfhf-test        | format 120, to radio, category 108, from peer, tc1 118, tc2 126, message [126 126 126 126 126 126], eos 117 |

    @band:vhf @clause:M.493-16/Table-A1-4.8
    Examples: Table A1-4.8, VHF
      | id               | tags                                                   | call                                                                                 |
      | vhf-group-rt     | @class:A,D,H,coast @covers:vhf-group-rt @option:groups | format 114, to group, category 100, from peer, tc1 100, tc2 126, working 72, eos 127 |
      | vhf-group-duplex | @class:A,coast @covers:vhf-group-duplex @option:groups | format 114, to group, category 100, from ship, tc1 101, tc2 126, working 26, eos 127 |

    @band:hf @clause:M.493-16/Table-A1-4.8
    Examples: Table A1-4.8, MF/HF
      | id             | tags                                                  | call                                                                                     |
      | mfhf-group-rt  | @class:A,E,coast @covers:mfhf-group-rt @option:groups | format 114, to group, category 100, from peer, tc1 109, tc2 126, working 2048, eos 127   |
      | mfhf-group-fec | @class:A,coast @covers:mfhf-group-fec @option:groups  | format 114, to group, category 100, from peer, tc1 113, tc2 126, working 2142.5, eos 127 |

    @band:vhf @clause:M.493-16/Table-A1-4.9.1
    Examples: Table A1-4.9.1, VHF
      | id                 | tags                                      | call                                                                                                        |
      | vhf-routine-rt     | @class:A,D,H,coast @covers:vhf-routine-rt | format 120, to radio, category 100, from peer, tc1 100, tc2 126, working 72, eos 117                        |
      | vhf-routine-duplex | @class:A,coast @covers:vhf-routine-duplex | format 120, to radio, category 100, from ship, tc1 101, tc2 126, working 26, eos 117                        |
      | vhf-routine-data   | @class:A,coast @covers:vhf-routine-data   | format 120, to radio, category 100, from peer, tc1 106, tc2 126, working 72, eos 117                        |
      | vhf-poll           | @class:A,coast @covers:vhf-poll           | format 120, to radio, category 100, from peer, tc1 103, tc2 126, message [126 126 126 126 126 126], eos 117 |

    @band:hf @clause:M.493-16/Table-A1-4.9.1
    Examples: Table A1-4.9.1, MF/HF
      | id                        | tags                                       | call                                                                                                        |
      | mfhf-routine-rt           | @class:A,E,coast @covers:mfhf-routine-rt   | format 120, to radio, category 100, from peer, tc1 109, tc2 126, working 2048, eos 117                      |
      | mfhf-routine-rt-pos       | @class:coast @covers:mfhf-routine-rt-pos   | format 120, to radio, category 100, from ship, tc1 109, tc2 126, position near, eos 117                     |
      | mfhf-routine-data-113     | @class:A,coast @covers:mfhf-routine-data   | format 120, to radio, category 100, from peer, tc1 113, tc2 126, working 2142.5, eos 117                    |
      | mfhf-routine-data-115     | @class:A,coast @covers:mfhf-routine-data   | format 120, to radio, category 100, from peer, tc1 115, tc2 126, working 2142.5, eos 117                    |
      | mfhf-routine-data-106     | @class:A,coast @covers:mfhf-routine-data   | format 120, to radio, category 100, from peer, tc1 106, tc2 126, working 2142.5, eos 117                    |
      | mfhf-routine-data-pos-113 | @class:coast @covers:mfhf-routine-data-pos | format 120, to radio, category 100, from ship, tc1 113, tc2 126, position near, eos 117                     |
      | mfhf-routine-data-pos-115 | @class:coast @covers:mfhf-routine-data-pos | format 120, to radio, category 100, from ship, tc1 115, tc2 126, position near, eos 117                     |
      | mfhf-routine-data-pos-106 | @class:coast @covers:mfhf-routine-data-pos | format 120, to radio, category 100, from ship, tc1 106, tc2 126, position near, eos 117                     |
      | mfhf-poll                 | @class:A,coast @covers:mfhf-poll           | format 120, to radio, category 100, from peer, tc1 103, tc2 126, message [126 126 126 126 126 126], eos 117 |

    @band:hf @clause:M.493-16/Table-A1-4.9.2
    Examples: Table A1-4.9.2, MF/HF
      | id                    | tags                                   | call                                                                                     |
      | mfhf-acs-rt           | @class:A,E,coast @covers:mfhf-acs-rt   | format 120, to radio, category 106, from peer, tc1 109, tc2 120, working 2048, eos 117   |
      | mfhf-acs-rt-pos       | @class:coast @covers:mfhf-acs-rt-pos   | format 120, to radio, category 106, from ship, tc1 109, tc2 120, position near, eos 117  |
      | mfhf-acs-data-113     | @class:A,coast @covers:mfhf-acs-data   | format 120, to radio, category 106, from peer, tc1 113, tc2 120, working 2142.5, eos 117 |
      | mfhf-acs-data-115     | @class:A,coast @covers:mfhf-acs-data   | format 120, to radio, category 106, from peer, tc1 115, tc2 120, working 2142.5, eos 117 |
      | mfhf-acs-data-106     | @class:A,coast @covers:mfhf-acs-data   | format 120, to radio, category 106, from peer, tc1 106, tc2 120, working 2142.5, eos 117 |
      | mfhf-acs-data-pos-113 | @class:coast @covers:mfhf-acs-data-pos | format 120, to radio, category 106, from ship, tc1 113, tc2 120, position near, eos 117  |
      | mfhf-acs-data-pos-115 | @class:coast @covers:mfhf-acs-data-pos | format 120, to radio, category 106, from ship, tc1 115, tc2 120, position near, eos 117  |
      | mfhf-acs-data-pos-106 | @class:coast @covers:mfhf-acs-data-pos | format 120, to radio, category 106, from ship, tc1 106, tc2 120, position near, eos 117  |

    @band:vhf @clause:M.493-16/Table-A1-4.10.1
    Examples: Table A1-4.10.1, VHF
      | id                   | tags                                                                | call                                                                                                 |
      | vhf-auto-request-100 | @class:A,D,coast @covers:vhf-auto-request @option:automatic-service | format 123, to radio, category 100, from peer, tc1 100, tc2 126, working 26, number 0012345, eos 117 |
      | vhf-auto-request-101 | @class:A,D,coast @covers:vhf-auto-request @option:automatic-service | format 123, to radio, category 100, from peer, tc1 101, tc2 126, working 26, number 0012345, eos 117 |
      | vhf-auto-request-106 | @class:A,D,coast @covers:vhf-auto-request @option:automatic-service | format 123, to radio, category 100, from peer, tc1 106, tc2 126, working 26, number 0012345, eos 117 |
      | vhf-auto-start-100   | @class:coast @covers:vhf-auto-start @option:automatic-service       | format 123, to radio, category 100, from ship, tc1 100, tc2 126, working 26, number 0012345, eos 127 |
      | vhf-auto-start-101   | @class:coast @covers:vhf-auto-start @option:automatic-service       | format 123, to radio, category 100, from ship, tc1 101, tc2 126, working 26, number 0012345, eos 127 |
      | vhf-auto-start-106   | @class:coast @covers:vhf-auto-start @option:automatic-service       | format 123, to radio, category 100, from ship, tc1 106, tc2 126, working 26, number 0012345, eos 127 |
      | vhf-auto-end         | @class:coast @covers:vhf-auto-end @option:automatic-service         | format 123, to radio, category 100, from ship, tc1 105, tc2 126, working 26, number 0012345, eos 117 |

    @band:hf @clause:M.493-16/Table-A1-4.10.2
    Examples: Table A1-4.10.2, MF/HF
      | id                          | tags                                                                  | call                                                                                                    |
      | mfhf-auto-request-coast-109 | @class:A,E @covers:mfhf-auto-request-coast @option:automatic-service  | format 123, to radio, category 100, from peer, tc1 109, tc2 126, working 2048, number 0012345, eos 117  |
      | mfhf-auto-request-coast-113 | @class:A,E @covers:mfhf-auto-request-coast @option:automatic-service  | format 123, to radio, category 100, from peer, tc1 113, tc2 126, working 2048, number 0012345, eos 117  |
      | mfhf-auto-request-coast-115 | @class:A,E @covers:mfhf-auto-request-coast @option:automatic-service  | format 123, to radio, category 100, from peer, tc1 115, tc2 126, working 2048, number 0012345, eos 117  |
      | mfhf-auto-request-ship-109  | @class:coast @covers:mfhf-auto-request-ship @option:automatic-service | format 123, to radio, category 100, from ship, tc1 109, tc2 126, position near, number 0012345, eos 117 |
      | mfhf-auto-request-ship-113  | @class:coast @covers:mfhf-auto-request-ship @option:automatic-service | format 123, to radio, category 100, from ship, tc1 113, tc2 126, position near, number 0012345, eos 117 |
      | mfhf-auto-request-ship-115  | @class:coast @covers:mfhf-auto-request-ship @option:automatic-service | format 123, to radio, category 100, from ship, tc1 115, tc2 126, position near, number 0012345, eos 117 |
      | mfhf-auto-signal-test-109   | @class:coast @covers:mfhf-auto-signal-test @option:automatic-service  | format 123, to radio, category 100, from ship, tc1 109, tc2 126, working 2048, number 0012345, eos 117  |
      | mfhf-auto-signal-test-113   | @class:coast @covers:mfhf-auto-signal-test @option:automatic-service  | format 123, to radio, category 100, from ship, tc1 113, tc2 126, working 2048, number 0012345, eos 117  |
      | mfhf-auto-signal-test-115   | @class:coast @covers:mfhf-auto-signal-test @option:automatic-service  | format 123, to radio, category 100, from ship, tc1 115, tc2 126, working 2048, number 0012345, eos 117  |
      | mfhf-auto-end               | @class:coast @covers:mfhf-auto-end @option:automatic-service          | format 123, to radio, category 100, from ship, tc1 105, tc2 126, working 2048, number 0012345, eos 117  |

  @DSC-RECEIVE-002
  Scenario Outline: Having called, the radio receives <id>
    When the operator sends "<entered>"
    Then the radio transmits "eos 117"
    When the bench sends "<call>"
    Then the radio receives the call

    @band:vhf @clause:M.493-16/Table-A1-4.4
    Examples: Table A1-4.4, VHF
      | id                       | tags                                            | entered                                                                                  | call                                                                                                                   |
      | vhf-relay-ack-individual | @class:A,coast @covers:vhf-relay-ack-individual | relay-for: format 120, to peer, casualty casualty, nature 101, position near, time 14:25 | answer: format 120, category 112, tc1 112, casualty casualty, nature 101, position near, time 14:25, mode 100, eos 122 |

    @band:hf @clause:M.493-16/Table-A1-4.4
    Examples: Table A1-4.4, MF/HF
      | id                        | tags                                             | entered                                                                                  | call                                                                                                                   |
      | mfhf-relay-ack-individual | @class:A,coast @covers:mfhf-relay-ack-individual | relay-for: format 120, to peer, casualty casualty, nature 101, position near, time 14:25 | answer: format 120, category 112, tc1 112, casualty casualty, nature 101, position near, time 14:25, mode 109, eos 122 |

    @band:vhf @clause:M.493-16/Table-A1-4.7
    Examples: Table A1-4.7, VHF
      | id                      | tags                                        | entered                                                      | call                                                                                           |
      | vhf-priority-rt-ack-108 | @class:A,coast @covers:vhf-priority-rt-ack  | call: format 120, to ship, category 108, tc1 100, working 16 | answer: format 120, category 108, tc1 100, tc2 126, working 16, eos 122                        |
      | vhf-priority-rt-ack-110 | @class:A,coast @covers:vhf-priority-rt-ack  | call: format 120, to ship, category 110, tc1 100, working 16 | answer: format 120, category 110, tc1 100, tc2 126, working 16, eos 122                        |
      | vhf-priority-unable-108 | @class:A,coast @covers:vhf-priority-unable  | call: format 120, to ship, category 108, tc1 100, working 16 | answer: format 120, category 108, tc1 104, tc2 100, working 16, eos 122                        |
      | vhf-priority-unable-110 | @class:A,coast @covers:vhf-priority-unable  | call: format 120, to ship, category 110, tc1 100, working 16 | answer: format 120, category 110, tc1 104, tc2 100, working 16, eos 122                        |
      | vhf-position-ack        | @class:A,D,H,coast @covers:vhf-position-ack | call: format 120, to ship, category 108, tc1 121             | answer: format 120, category 108, tc1 121, tc2 126, position near, time 14:25, eos 122         |
      | vhf-test-ack            | @class:A,D,H,coast @covers:vhf-test-ack     | call: format 120, to ship, category 108, tc1 118             | answer: format 120, category 108, tc1 118, tc2 126, message [126 126 126 126 126 126], eos 122 |

    @band:hf @clause:M.493-16/Table-A1-4.7
    Examples: Table A1-4.7, MF/HF
      | id                       | tags                                        | entered                                                        | call                                                                                           |
      | mfhf-priority-rt-ack-108 | @class:A,coast @covers:mfhf-priority-rt-ack | call: format 120, to ship, category 108, tc1 109, working 2182 | answer: format 120, category 108, tc1 109, tc2 126, working 2182, eos 122                      |
      | mfhf-priority-rt-ack-110 | @class:A,coast @covers:mfhf-priority-rt-ack | call: format 120, to ship, category 110, tc1 109, working 2182 | answer: format 120, category 110, tc1 109, tc2 126, working 2182, eos 122                      |
      | mfhf-priority-unable-108 | @class:A,coast @covers:mfhf-priority-unable | call: format 120, to ship, category 108, tc1 109, working 2182 | answer: format 120, category 108, tc1 104, tc2 100, working 2182, eos 122                      |
      | mfhf-priority-unable-110 | @class:A,coast @covers:mfhf-priority-unable | call: format 120, to ship, category 110, tc1 109, working 2182 | answer: format 120, category 110, tc1 104, tc2 100, working 2182, eos 122                      |
      | mfhf-position-ack        | @class:A,E,coast @covers:mfhf-position-ack  | call: format 120, to ship, category 108, tc1 121               | answer: format 120, category 108, tc1 121, tc2 126, position near, time 14:25, eos 122         |
      | mfhf-test-ack            | @class:A,E,coast @covers:mfhf-test-ack      | call: format 120, to ship, category 108, tc1 118               | answer: format 120, category 108, tc1 118, tc2 126, message [126 126 126 126 126 126], eos 122 |

    @band:vhf @clause:M.493-16/Table-A1-4.9.1
    Examples: Table A1-4.9.1, VHF
      | id                   | tags                                          | entered                                                      | call                                                                                           |
      | vhf-routine-rt-ack   | @class:A,D,H,coast @covers:vhf-routine-rt-ack | call: format 120, to ship, category 100, tc1 100, working 72 | answer: format 120, category 100, tc1 100, tc2 126, working 72, eos 122                        |
      | vhf-routine-data-ack | @class:A,coast @covers:vhf-routine-data-ack   | call: format 120, to ship, category 100, tc1 106, working 72 | answer: format 120, category 100, tc1 106, tc2 126, working 72, eos 122                        |
      | vhf-routine-unable   | @class:A,D,H,coast @covers:vhf-routine-unable | call: format 120, to ship, category 100, tc1 100, working 72 | answer: format 120, category 100, tc1 104, tc2 100, working 72, eos 122                        |
      | vhf-poll-ack         | @class:coast @covers:vhf-poll-ack             | call: format 120, to ship, category 100, tc1 103             | answer: format 120, category 100, tc1 103, tc2 126, message [126 126 126 126 126 126], eos 122 |

    @band:hf @clause:M.493-16/Table-A1-4.9.1
    Examples: Table A1-4.9.1, MF/HF
      | id                        | tags                                         | entered                                                          | call                                                                                           |
      | mfhf-routine-rt-ack       | @class:A,E,coast @covers:mfhf-routine-rt-ack | call: format 120, to ship, category 100, tc1 109, working 2048   | answer: format 120, category 100, tc1 109, tc2 126, working 2048, eos 122                      |
      | mfhf-routine-data-ack-113 | @class:A,coast @covers:mfhf-routine-data-ack | call: format 120, to ship, category 100, tc1 113, working 2142.5 | answer: format 120, category 100, tc1 113, tc2 126, working 2142.5, eos 122                    |
      | mfhf-routine-data-ack-115 | @class:A,coast @covers:mfhf-routine-data-ack | call: format 120, to ship, category 100, tc1 115, working 2142.5 | answer: format 120, category 100, tc1 115, tc2 126, working 2142.5, eos 122                    |
      | mfhf-routine-data-ack-106 | @class:A,coast @covers:mfhf-routine-data-ack | call: format 120, to ship, category 100, tc1 106, working 2142.5 | answer: format 120, category 100, tc1 106, tc2 126, working 2142.5, eos 122                    |
      | mfhf-routine-unable       | @class:A,E,coast @covers:mfhf-routine-unable | call: format 120, to ship, category 100, tc1 109, working 2048   | answer: format 120, category 100, tc1 104, tc2 100, working 2048, eos 122                      |
      | mfhf-poll-ack             | @class:coast @covers:mfhf-poll-ack           | call: format 120, to ship, category 100, tc1 103                 | answer: format 120, category 100, tc1 103, tc2 126, message [126 126 126 126 126 126], eos 122 |

    @band:hf @clause:M.493-16/Table-A1-4.9.2
    Examples: Table A1-4.9.2, MF/HF
      | id                    | tags                                     | entered                                                          | call                                                                                           |
      | mfhf-acs-rt-ack       | @class:A,E,coast @covers:mfhf-acs-rt-ack | call: format 120, to ship, category 106, tc1 109, working 2048   | answer: format 120, category 106, tc1 109, tc2 126, working 2048, eos 122                      |
      | mfhf-acs-data-ack-113 | @class:A,coast @covers:mfhf-acs-data-ack | call: format 120, to ship, category 106, tc1 113, working 2142.5 | answer: format 120, category 106, tc1 113, tc2 126, working 2142.5, eos 122                    |
      | mfhf-acs-data-ack-115 | @class:A,coast @covers:mfhf-acs-data-ack | call: format 120, to ship, category 106, tc1 115, working 2142.5 | answer: format 120, category 106, tc1 115, tc2 126, working 2142.5, eos 122                    |
      | mfhf-acs-data-ack-106 | @class:A,coast @covers:mfhf-acs-data-ack | call: format 120, to ship, category 106, tc1 106, working 2142.5 | answer: format 120, category 106, tc1 106, tc2 126, working 2142.5, eos 122                    |
      | mfhf-acs-unable       | @class:A,E,coast @covers:mfhf-acs-unable | call: format 120, to ship, category 106, tc1 109, working 2048   | answer: format 120, category 106, tc1 104, tc2 100, message [126 126 126 126 126 126], eos 122 |

    @band:vhf @clause:M.493-16/Table-A1-4.10.1
    Examples: Table A1-4.10.1, VHF
      | id               | tags                                                               | entered                                                                      | call                                                                                    |
      | vhf-auto-ack-100 | @class:A,D,coast @covers:vhf-auto-ack @option:automatic-service    | call: format 123, to peer, category 100, tc1 100, working 26, number 0012345 | answer: format 123, category 100, tc1 100, tc2 126, working 26, number 0012345, eos 122 |
      | vhf-auto-ack-101 | @class:A,D,coast @covers:vhf-auto-ack @option:automatic-service    | call: format 123, to peer, category 100, tc1 101, working 26, number 0012345 | answer: format 123, category 100, tc1 101, tc2 126, working 26, number 0012345, eos 122 |
      | vhf-auto-ack-106 | @class:A,D,coast @covers:vhf-auto-ack @option:automatic-service    | call: format 123, to peer, category 100, tc1 106, working 26, number 0012345 | answer: format 123, category 100, tc1 106, tc2 126, working 26, number 0012345, eos 122 |
      | vhf-auto-unable  | @class:A,D,coast @covers:vhf-auto-unable @option:automatic-service | call: format 123, to peer, category 100, tc1 100, working 26, number 0012345 | answer: format 123, category 100, tc1 104, tc2 100, working 26, number 0012345, eos 122 |

    @band:hf @clause:M.493-16/Table-A1-4.10.2
    Examples: Table A1-4.10.2, MF/HF
      | id                | tags                                                                | entered                                                          | call                                                                                      |
      | mfhf-auto-ack-109 | @class:A,E,coast @covers:mfhf-auto-ack @option:automatic-service    | call: format 123, to peer, category 100, tc1 109, number 0012345 | answer: format 123, category 100, tc1 109, tc2 126, working 2048, number 0012345, eos 122 |
      | mfhf-auto-ack-113 | @class:A,E,coast @covers:mfhf-auto-ack @option:automatic-service    | call: format 123, to peer, category 100, tc1 113, number 0012345 | answer: format 123, category 100, tc1 113, tc2 126, working 2048, number 0012345, eos 122 |
      | mfhf-auto-ack-115 | @class:A,E,coast @covers:mfhf-auto-ack @option:automatic-service    | call: format 123, to peer, category 100, tc1 115, number 0012345 | answer: format 123, category 100, tc1 115, tc2 126, working 2048, number 0012345, eos 122 |
      | mfhf-auto-unable  | @class:A,E,coast @covers:mfhf-auto-unable @option:automatic-service | call: format 123, to peer, category 100, tc1 109, number 0012345 | answer: format 123, category 100, tc1 104, tc2 100, working 2048, number 0012345, eos 122 |

  @DSC-RECEIVE-003
  Scenario Outline: In a call of the automatic service, the radio receives <id>
    When the operator sends "call: format 123, to peer, category 100, tc1 <tc1>, working <asked>, number 0012345"
    Then the radio transmits "format 123, eos 117"
    When the bench sends "answer: working <working>"
    And the operator tries to prepare "call: format 123, to peer, category 100, working <working>, number 0012345, <step>"
    And the operator tries "send"
    Then the radio goes on to transmit "format 123, tc1 <sent>, eos 117" within 2 min
    When the bench sends "<call>"
    Then the radio receives the call

    @band:vhf @clause:M.493-16/Table-A1-4.10.1
    Examples: Table A1-4.10.1, VHF
      | id               | tags                                                          | tc1 | asked | working | step     | sent | call                                                                                            |
      | vhf-auto-end-ack | @class:A,D @covers:vhf-auto-end-ack @option:automatic-service | 100 | 26    | 26      | step end | 105  | answer: format 123, category 100, tc1 105, tc2 126, message [00 06 50], number 0012345, eos 122 |

    @band:hf @clause:M.493-16/Table-A1-4.10.2
    Examples: Table A1-4.10.2, MF/HF
      | id                          | tags                                                                 | tc1 | asked    | working | step               | sent | call                                                                                                        |
      | mfhf-auto-ack-new-freq-109  | @class:A,E @covers:mfhf-auto-ack-new-freq @option:automatic-service  | 109 | position | 2048    | tc1 109, step test | 109  | answer: format 123, category 100, tc1 109, tc2 126, working 2051, number 0012345, eos 122                   |
      | mfhf-auto-ack-new-freq-113  | @class:A,E @covers:mfhf-auto-ack-new-freq @option:automatic-service  | 113 | position | 2048    | tc1 113, step test | 113  | answer: format 123, category 100, tc1 113, tc2 126, working 2051, number 0012345, eos 122                   |
      | mfhf-auto-ack-new-freq-115  | @class:A,E @covers:mfhf-auto-ack-new-freq @option:automatic-service  | 115 | position | 2048    | tc1 115, step test | 115  | answer: format 123, category 100, tc1 115, tc2 126, working 2051, number 0012345, eos 122                   |
      | mfhf-auto-ack-same-freq-109 | @class:A,E @covers:mfhf-auto-ack-same-freq @option:automatic-service | 109 | position | 2048    | tc1 109, step test | 109  | answer: format 123, category 100, tc1 109, tc2 126, working 2048, number 0012345, eos 122                   |
      | mfhf-auto-ack-same-freq-113 | @class:A,E @covers:mfhf-auto-ack-same-freq @option:automatic-service | 113 | position | 2048    | tc1 113, step test | 113  | answer: format 123, category 100, tc1 113, tc2 126, working 2048, number 0012345, eos 122                   |
      | mfhf-auto-ack-same-freq-115 | @class:A,E @covers:mfhf-auto-ack-same-freq @option:automatic-service | 115 | position | 2048    | tc1 115, step test | 115  | answer: format 123, category 100, tc1 115, tc2 126, working 2048, number 0012345, eos 122                   |
      | mfhf-auto-end-ack           | @class:A,E @covers:mfhf-auto-end-ack @option:automatic-service       | 109 | position | 2048    | step end           | 105  | answer: format 123, category 100, tc1 105, tc2 126, message [00 06 50 126 126 126], number 0012345, eos 122 |
