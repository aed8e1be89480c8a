#include "app/kernel/npy.h"

#include "metrics/api/text.h"

#include <QFloat16>
#include <QRegularExpression>
#include <QtEndian>

#include <bit>

namespace flipside {
namespace {

const QByteArray npyMagic("\x93NUMPY");

Error damagedNpy()
{
    return Error(Text("Kernel", "the NumPy file is damaged or cut short"));
}

/// Samples of one of NumPy's plain types.
class NpySamples {
public:
    /// `type` is like "<f8".
    NpySamples(QByteArrayView data, const QString& type, qint64 count)
        : data_(data), isBigEndian_(type[0] == u'>'), kind_(type[1].toLatin1()), bytes_(type[2].digitValue())
    {
        if (data.size() != count * bytes_)
            throw damagedNpy();
    }

    double operator[](qint64 index) const
    {
        quint64 bits = 0;
        for (int i = 0; i < bytes_; ++i)
            bits = bits << 8 | quint8(data_[index * bytes_ + (isBigEndian_ ? i : bytes_ - 1 - i)]);
        const int spare = 64 - 8 * bytes_;
        if (kind_ != 'f')
            return kind_ == 'i' ? double(qint64(bits << spare) >> spare) : double(bits);
        const auto half = quint16(bits);
        return bytes_ == 8   ? std::bit_cast<double>(bits)
               : bytes_ == 4 ? std::bit_cast<float>(quint32(bits))
                             : float(qFromUnaligned<qfloat16>(&half));
    }

private:
    QByteArrayView data_;
    bool isBigEndian_;
    char kind_;
    int bytes_;
};

int checkedSide(const QString& digits)
{
    const double side = digits.toDouble();
    if (side < 1)
        throw Error(Text("Kernel", "there are no numbers"));
    if (side > Kernel::maxSide)
        throw Error(Text("Kernel", "an axis of the array has %1 numbers; the limit is %2")
                        .arg(digits.left(20))
                        .arg(Kernel::maxSide));
    return int(side);
}

Kernel termsFromNpy(QByteArrayView data, int count, int rows, int columns)
{
    const NpySamples samples(data, "<f8", qint64(count) * (rows + columns));
    std::vector<SeparableTerm> terms(count, {std::vector<double>(rows), std::vector<double>(columns)});
    qint64 next = 0;
    for (SeparableTerm& term : terms) {
        for (std::vector<double>* part : {&term.column, &term.row})
            std::ranges::generate(*part, [&] { return samples[next++]; });
    }
    return sumOfTerms(terms);
}

} // namespace

bool isNpy(const QByteArray& bytes)
{
    return bytes.startsWith(npyMagic);
}

Kernel parseNpy(const QByteArray& bytes)
{
    if (bytes.size() < 12 || bytes[6] < 1 || bytes[6] > 3)
        throw damagedNpy();
    const qint64 start = bytes[6] == 1 ? 10 : 12;
    const qint64 length =
        bytes[6] == 1 ? qFromLittleEndian<quint16>(bytes.data() + 8) : qFromLittleEndian<quint32>(bytes.data() + 8);
    if (length > 1 << 16 || start + length > bytes.size())
        throw damagedNpy();
    const QString header = QString::fromLatin1(bytes.mid(start, length)).remove(u' ').replace(u'"', u'\'');
    const QByteArrayView data = QByteArrayView(bytes).sliced(start + length);
    const auto find = [&](const char* pattern) { return QRegularExpression(pattern).match(header); };

    const auto shape = find(R"('shape':\(([\d,L]*)\))");
    if (!shape.hasMatch())
        throw damagedNpy();
    std::vector<int> sides;
    for (const QString& side : shape.captured(1).remove(u'L').split(u',', Qt::SkipEmptyParts))
        sides.push_back(checkedSide(side));
    if (const auto fields = find(R"('descr':\[\('column','<f8',\((\d+),\)\),\('row','<f8',\((\d+),\)\)\])");
        fields.hasMatch() && sides.size() == 1)
        return termsFromNpy(data, sides[0], checkedSide(fields.captured(1)), checkedSide(fields.captured(2)));

    const auto type = find("'descr':'([<>|](?:f[248]|[iu][1248]|b1))'");
    if (!type.hasMatch())
        throw Error(Text("Kernel", "the array does not hold plain real numbers"));
    // Convolution layers keep a kernel as 1×1×rows×columns, or as rows×columns×1×1.
    while (sides.size() > 2 && std::ranges::count(sides, 1) > 0)
        sides.erase(std::ranges::find(sides, 1));
    if (sides.size() > 2)
        throw Error(
            Text("Kernel", "the array has the shape (%1), and a kernel has two axes").arg(shape.captured(1).left(60)));
    sides.insert(sides.begin(), 2 - sides.size(), 1);
    const NpySamples samples(data, type.captured(1), qint64(sides[0]) * sides[1]);
    const bool isByColumns = header.contains("'fortran_order':True");
    Kernel kernel(sides[0], sides[1]);
    for (int y = 0; y < kernel.rows(); ++y) {
        for (int x = 0; x < kernel.columns(); ++x)
            kernel.at(y, x) = samples[isByColumns ? x * kernel.rows() + y : y * kernel.columns() + x];
    }
    return kernel;
}

QByteArray npyOf(const QByteArray& type, const QByteArray& shape, std::span<const double> values)
{
    QByteArray header = "{'descr': " + type + ", 'fortran_order': False, 'shape': " + shape + ", }";
    header += QByteArray(63 - (10 + header.size()) % 64, ' ') + '\n';
    QByteArray data(qsizetype(values.size_bytes()), 0);
    qToLittleEndian<quint64>(values.data(), qsizetype(values.size()), data.data());
    return npyMagic + '\1' + '\0' + char(header.size() % 256) + char(header.size() / 256) + header + data;
}

QByteArray npyOf(const Kernel& kernel)
{
    return npyOf("'<f8'", QStringLiteral("(%1, %2)").arg(kernel.rows()).arg(kernel.columns()).toLatin1(),
                 kernel.values());
}

QByteArray npyOf(std::span<const SeparableTerm> terms)
{
    std::vector<double> values;
    for (const SeparableTerm& term : terms) {
        values.insert(values.end(), term.column.begin(), term.column.end());
        values.insert(values.end(), term.row.begin(), term.row.end());
    }
    const QString type = QStringLiteral("[('column', '<f8', (%1,)), ('row', '<f8', (%2,))]")
                             .arg(terms[0].column.size())
                             .arg(terms[0].row.size());
    return npyOf(type.toLatin1(), '(' + QByteArray::number(terms.size()) + ",)", values);
}

} // namespace flipside
