#include "app/kernel/formula.h"

#include "metrics/api/text.h"

#include <QMap>
#include <QRegularExpression>

#include <cmath>
#include <numbers>

namespace flipside {
namespace {

using Unary = double (*)(double);
using Binary = double (*)(double, double);

/// One step of a stack machine. With no function, it pushes a variable or a constant.
struct Step {
    Unary unary = nullptr;
    Binary binary = nullptr;
    int variable = -1;
    double constant = 0;
};

struct Operator {
    QString symbol;
    int precedence;
    Binary apply;
};

constexpr int productPrecedence = 5;
constexpr int powerPrecedence = 6;

double multiply(double a, double b)
{
    return a * b;
}
double power(double a, double b)
{
    return std::pow(a, b);
}
double either(double a, double b)
{
    return a != 0 || b != 0;
}
double both(double a, double b)
{
    return a != 0 && b != 0;
}
double magnitude(double a)
{
    return std::abs(a);
}

/// Longer symbols come before their prefixes.
const std::vector<Operator> operators{{"||", 1, either},
                                      {"or", 1, either},
                                      {"&&", 2, both},
                                      {"and", 2, both},
                                      {"<=", 3, [](double a, double b) -> double { return a <= b; }},
                                      {">=", 3, [](double a, double b) -> double { return a >= b; }},
                                      {"==", 3, [](double a, double b) -> double { return a == b; }},
                                      {"!=", 3, [](double a, double b) -> double { return a != b; }},
                                      {"<", 3, [](double a, double b) -> double { return a < b; }},
                                      {">", 3, [](double a, double b) -> double { return a > b; }},
                                      {"+", 4, [](double a, double b) { return a + b; }},
                                      {"-", 4, [](double a, double b) { return a - b; }},
                                      {"**", powerPrecedence, power},
                                      {"^", powerPrecedence, power},
                                      {"*", productPrecedence, multiply},
                                      {"/", productPrecedence, [](double a, double b) { return a / b; }}};

const QMap<QString, Step> functions{
    {"abs", {magnitude}},
    {"sqrt", {[](double a) { return std::sqrt(a); }}},
    {"exp", {[](double a) { return std::exp(a); }}},
    {"log", {[](double a) { return std::log(a); }}},
    {"sin", {[](double a) { return std::sin(a); }}},
    {"cos", {[](double a) { return std::cos(a); }}},
    {"tan", {[](double a) { return std::tan(a); }}},
    {"floor", {[](double a) { return std::floor(a); }}},
    {"sinc", {[](double a) { return a == 0 ? 1 : std::sin(std::numbers::pi * a) / (std::numbers::pi * a); }}},
    {"min", {nullptr, [](double a, double b) { return std::min(a, b); }}},
    {"max", {nullptr, [](double a, double b) { return std::max(a, b); }}},
    {"atan2", {nullptr, [](double a, double b) { return std::atan2(a, b); }}},
    {"pow", {nullptr, power}}};

class Compiler {
public:
    explicit Compiler(const QString& text)
        : text_(text.toLower().replace(u'−', u'-').replace(u'×', u'*').replace(u'·', u'*'))
    {
    }

    std::vector<Step> compile()
    {
        expression(0);
        if (!rest().isEmpty())
            fail(Text("Formula", "'%1' was not expected").arg(rest().left(1).toString()));
        return steps_;
    }

private:
    [[noreturn]] void fail(const Text& fault) const
    {
        throw Error(Text("Formula", "at character %1: %2").arg(double(position_ + 1)).arg(fault));
    }

    QStringView rest()
    {
        while (position_ < text_.size() && text_.at(position_).isSpace())
            ++position_;
        return QStringView(text_).sliced(position_);
    }

    bool accept(QStringView symbol)
    {
        const bool found = rest().startsWith(symbol);
        position_ += found ? symbol.size() : 0;
        return found;
    }

    void expect(QStringView symbol)
    {
        if (!accept(symbol))
            fail(Text("Formula", "'%1' is missing").arg(symbol.toString()));
    }

    QString peek(const QRegularExpression& pattern)
    {
        rest();
        return pattern
            .match(text_, position_, QRegularExpression::NormalMatch, QRegularExpression::AnchorAtOffsetMatchOption)
            .captured();
    }

    void expression(int least)
    {
        static const Operator juxtaposed{"", productPrecedence, multiply};
        if (++depth_ > 100)
            fail(Text("Formula", "the formula is nested too deeply"));
        operand();
        while (!rest().isEmpty() && !(openBars_ > 0 && rest().startsWith(u'|'))) {
            const auto found =
                std::ranges::find_if(operators, [&](const Operator& entry) { return rest().startsWith(entry.symbol); });
            const Operator& next = found == operators.end() ? juxtaposed : *found;
            if (next.precedence < least ||
                (&next == &juxtaposed && !rest()[0].isLetter() && !rest().startsWith(u'(') && !rest().startsWith(u'|')))
                break;
            position_ += next.symbol.size();
            expression(next.precedence == powerPrecedence ? powerPrecedence : next.precedence + 1);
            steps_.push_back({.binary = next.apply});
        }
        --depth_;
    }

    void operand()
    {
        static const QRegularExpression number(R"((?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:e[-+]?[0-9]+)?)");
        if (accept(u"-")) {
            expression(powerPrecedence);
            steps_.push_back({[](double a) { return -a; }});
        } else if (accept(u"+")) {
            expression(powerPrecedence);
        } else if (accept(u"(")) {
            expression(0);
            expect(u")");
        } else if (accept(u"|")) {
            ++openBars_;
            expression(0);
            expect(u"|");
            --openBars_;
            steps_.push_back({magnitude});
        } else if (const QString digits = peek(number); !digits.isEmpty()) {
            position_ += digits.size();
            steps_.push_back({.constant = digits.toDouble()});
        } else {
            name();
        }
        if (accept(u"²"))
            steps_.push_back({[](double a) { return a * a; }});
        else if (accept(u"³"))
            steps_.push_back({[](double a) { return a * a * a; }});
    }

    void name()
    {
        static const QRegularExpression word("[a-zπ][a-z0-9]*");
        static const QRegularExpression variables("^[xyr]+$");
        const QString found = peek(word);
        if (found.isEmpty())
            fail(Text("Formula", "a number, a name or a bracket is missing"));
        if (found.contains(variables)) {
            steps_.push_back({.variable = int(QStringView(u"xyr").indexOf(found[0]))});
            ++position_;
        } else if (found == "pi" || found == "π" || found == "e") {
            steps_.push_back({.constant = found == "e" ? std::numbers::e : std::numbers::pi});
            position_ += found.size();
        } else if (functions.contains(found)) {
            position_ += found.size();
            call(functions[found]);
        } else {
            fail(Text("Formula", "'%1' is not known; use x, y, r, pi, e, %2")
                     .arg(found)
                     .arg(functions.keys().join(", ")));
        }
    }

    void call(const Step& function)
    {
        expect(u"(");
        expression(0);
        if (function.binary) {
            expect(u",");
            expression(0);
        }
        expect(u")");
        steps_.push_back(function);
    }

    QString text_;
    qsizetype position_ = 0;
    int depth_ = 0;
    int openBars_ = 0;
    std::vector<Step> steps_;
};

} // namespace

Kernel sampleGrid(int rows, int columns, const std::function<double(double, double)>& weight)
{
    const auto coordinate = [](int index, int count) {
        return count > 1 ? double(2 * index - (count - 1)) / (count - 1) : 0;
    };
    Kernel kernel(rows, columns);
    for (int row = 0; row < rows; ++row) {
        for (int column = 0; column < columns; ++column)
            kernel.at(row, column) = weight(coordinate(column, columns), coordinate(row, rows));
    }
    return kernel;
}

Kernel kernelFromFormula(const QString& formula, int rows, int columns)
{
    const std::vector<Step> steps = Compiler(formula).compile();
    std::vector<double> stack(steps.size());
    return sampleGrid(rows, columns, [&](double x, double y) {
        const std::array variables{x, y, std::hypot(x, y)};
        size_t size = 0;
        for (const Step& step : steps) {
            if (step.binary) {
                --size;
                stack[size - 1] = step.binary(stack[size - 1], stack[size]);
            } else if (step.unary) {
                stack[size - 1] = step.unary(stack[size - 1]);
            } else {
                stack[size++] = step.variable < 0 ? step.constant : variables[step.variable];
            }
        }
        if (!std::isfinite(stack[0]))
            throw Error(Text("Formula", "the formula is NaN or infinite at x = %1, y = %2")
                            .arg(QString::number(x))
                            .arg(QString::number(y)));
        return stack[0];
    });
}

} // namespace flipside
