#include "Plot.h"

#include <cmath>
#include <sstream>

namespace emend::bench {
namespace {

struct Curve {
  std::string prefix;
  std::string label;
};

std::vector<Curve>& curves() {
  static std::vector<Curve> all;
  return all;
}

/// Maps the values from `least` to `most` onto the pixels from `from` to `to`.
struct Axis {
  double least;
  double most;
  double from;
  double to;

  long pixel(double value) const {
    return std::lround(from + (to - from) * std::log(value / least) / std::log(most / least));
  }
};

constexpr Axis sizeAxis{8e3, 4e6, 70, 620};
constexpr Axis timeAxis{1e-4, 10, 350, 20};

void drawText(std::ostream& svg, long x, long y, const char* anchor, const std::string& text) {
  svg << "<text x='" << x << "' y='" << y << "' text-anchor='" << anchor << "'>" << text
      << "</text>\n";
}

void drawGrid(std::ostream& svg) {
  double seconds = timeAxis.least;
  for (const char* label : {"0.1 ms", "1 ms", "10 ms", "100 ms", "1 s", "10 s"}) {
    const long y = timeAxis.pixel(seconds);
    svg << "<path d='M" << sizeAxis.from << ' ' << y << 'H' << sizeAxis.to << "' stroke='#ddd'/>\n";
    drawText(svg, 62, y + 4, "end", label);
    seconds *= 10;
  }
  for (const std::size_t size : plottedSizes)
    drawText(svg, sizeAxis.pixel(static_cast<double>(size)), 370, "middle",
             std::to_string(size / 1000));
  drawText(svg, 345, 392, "middle", "thousands of C tokens");
}

void drawCurve(std::ostream& svg, const Results& results, std::size_t index) {
  constexpr std::array colours{"#0072b2", "#d55e00", "#666"};
  const char* colour = colours[index % colours.size()];
  const Curve& curve = curves()[index];
  std::ostringstream points;
  for (const std::size_t size : plottedSizes) {
    const std::optional<double> seconds = results.find({curve.prefix + "/" + std::to_string(size)});
    if (!seconds)
      continue;
    const long x = sizeAxis.pixel(static_cast<double>(size));
    const long y = timeAxis.pixel(*seconds);
    points << x << ',' << y << ' ';
    svg << "<circle cx='" << x << "' cy='" << y << "' r='3' fill='" << colour << "'/>\n";
  }
  const long legend = 36 + 18 * static_cast<long>(index);
  svg << "<g fill='none' stroke-width='2' stroke='" << colour << "'><polyline points='"
      << points.str() << "'/><path d='M80 " << legend << "h24'/></g>\n";
  drawText(svg, 110, legend + 4, "start", curve.label);
}

} // namespace

void addToPlot(std::string prefix, std::string label) {
  curves().push_back({std::move(prefix), std::move(label)});
}

std::string drawPlot(const Results& results) {
  std::ostringstream svg;
  svg << "<svg xmlns='http://www.w3.org/2000/svg' width='640' height='400' viewBox='0 0 640 400'"
         " font-family='sans-serif' font-size='13'>\n"
         "<title>Processor time against the size of the input</title>\n"
         "<rect width='640' height='400' fill='white'/>\n";
  drawGrid(svg);
  for (std::size_t index = 0; index < curves().size(); ++index)
    drawCurve(svg, results, index);
  svg << "</svg>\n";
  return svg.str();
}

} // namespace emend::bench
