@edition:m493-16 @covers:TA-5
Feature: The automatic acknowledgements of the tables

  Background:
    Given the radio's position is "home"

  @DSC-TX-005
  Scenario Outline: The radio can send <what> by itself
    Given the setting <setting> is "on"
    When the bench sends "<received>"
    Then the radio transmits "<call>"
    And the call is well formed

    @band:vhf @clause:M.493-16/Table-A1-4.7
    Examples: Table A1-4.7, VHF
      | id               | tags                                    | what                             | setting       | received                                                                                                                                                            | call                                                                                                                                                     |
      | vhf-position-ack | @class:A,D,H @covers:vhf-position-ack   | the answer to a position request | auto-position | format 120 (individual), to radio, category 108 (safety), from ship, tc1 121 (position), tc2 126 (none), message [126 126 126 126 126 126], eos 117 (answer wanted) | format 120 (individual), to ship, category 108 (safety), from radio, tc1 121 (position), tc2 126 (none), position home, time fix, eos 122 (answer)       |
      | vhf-test-ack     | @class:A,D,H,coast @covers:vhf-test-ack | the answer to a test call        | auto-test     | format 120 (individual), to radio, category 108 (safety), from ship, tc1 118 (test), tc2 126 (none), message [126 126 126 126 126 126], eos 117 (answer wanted)     | format 120 (individual), to ship, category 108 (safety), from radio, tc1 118 (test), tc2 126 (none), message [126 126 126 126 126 126], eos 122 (answer) |

    @band:hf @clause:M.493-16/Table-A1-4.7
    Examples: Table A1-4.7, MF/HF
      | id                | tags                                   | what                             | setting       | received                                                                                                                                                            | call                                                                                                                                                     |
      | mfhf-position-ack | @class:A,E @covers:mfhf-position-ack   | the answer to a position request | auto-position | format 120 (individual), to radio, category 108 (safety), from ship, tc1 121 (position), tc2 126 (none), message [126 126 126 126 126 126], eos 117 (answer wanted) | format 120 (individual), to ship, category 108 (safety), from radio, tc1 121 (position), tc2 126 (none), position home, time fix, eos 122 (answer)       |
      | mfhf-test-ack     | @class:A,E,coast @covers:mfhf-test-ack | the answer to a test call        | auto-test     | format 120 (individual), to radio, category 108 (safety), from ship, tc1 118 (test), tc2 126 (none), message [126 126 126 126 126 126], eos 117 (answer wanted)     | format 120 (individual), to ship, category 108 (safety), from radio, tc1 118 (test), tc2 126 (none), message [126 126 126 126 126 126], eos 122 (answer) |

    @band:vhf @clause:M.493-16/Table-A1-4.9.1
    Examples: Table A1-4.9.1, VHF
      | id           | tags                                | what                 | setting   | received                                                                                                                                                            | call                                                                                                                                                         |
      | vhf-poll-ack | @class:A,coast @covers:vhf-poll-ack | the answer to a poll | auto-poll | format 120 (individual), to radio, category 100 (routine), from ship, tc1 103 (polling), tc2 126 (none), message [126 126 126 126 126 126], eos 117 (answer wanted) | format 120 (individual), to ship, category 100 (routine), from radio, tc1 103 (polling), tc2 126 (none), message [126 126 126 126 126 126], eos 122 (answer) |

    @band:hf @clause:M.493-16/Table-A1-4.9.1
    Examples: Table A1-4.9.1, MF/HF
      | id            | tags                                 | what                 | setting   | received                                                                                                                                                            | call                                                                                                                                                         |
      | mfhf-poll-ack | @class:A,coast @covers:mfhf-poll-ack | the answer to a poll | auto-poll | format 120 (individual), to radio, category 100 (routine), from ship, tc1 103 (polling), tc2 126 (none), message [126 126 126 126 126 126], eos 117 (answer wanted) | format 120 (individual), to ship, category 100 (routine), from radio, tc1 103 (polling), tc2 126 (none), message [126 126 126 126 126 126], eos 122 (answer) |
