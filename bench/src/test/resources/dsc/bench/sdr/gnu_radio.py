"""GNU Radio's modulators and demodulators, from file to file: JOB IN OUT. IQ is at 240 kS/s, 60 kHz off centre."""
import math
import sys

from gnuradio import analog, blocks, filter, gr
from gnuradio.filter import firdes

RATE, OFFSET = 240_000, 60_000


def shift(hertz, rate):
    return blocks.rotator_cc(2 * math.pi * hertz / rate)


def channel(decimation, pass_hz, width_hz):
    return filter.freq_xlating_fir_filter_ccf(decimation, firdes.low_pass(1, RATE, pass_hz, width_hz), OFFSET, RATE)


JOBS = {
    # Audio of peak 0.5 at 48 kS/s, to an index of 1.7 on a carrier that is 1200 Hz low.
    "pm": lambda: [filter.interp_fir_filter_fff(5, firdes.low_pass(5, RATE, 12_000, 8000)),
                   analog.phase_modulator_fc(3.4), blocks.multiply_const_cc(0.2), shift(OFFSET - 1200, RATE)],
    # Audio at 12 kS/s, to an upper sideband that is 7 Hz high.
    "usb": lambda: [filter.hilbert_fc(255), filter.interp_fir_filter_ccf(20, firdes.low_pass(8, RATE, 5000, 2000)),
                    shift(OFFSET - 1700 + 7, RATE)],
    # To the deviation in units of 10 kHz, at 48 kS/s.
    "from-fm": lambda: [channel(5, 18_000, 6000), analog.quadrature_demod_cf(48_000 / (2 * math.pi * 10_000))],
    "from-usb": lambda: [channel(20, 1200, 800), shift(1700, 12_000), blocks.complex_to_real()],
}

job, source, sink = sys.argv[1:]
real, iq = gr.sizeof_float, gr.sizeof_gr_complex
sizes = (iq, real) if job.startswith("from") else (real, iq)
graph = gr.top_block()
chain = [blocks.file_source(sizes[0], source), *JOBS[job](), blocks.file_sink(sizes[1], sink)]
graph.connect(*chain)
graph.run()
chain[-1].close()
