#pragma once

#include <QImage>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>

namespace flipside::test {

/// Headless Chromium, driven through its DevTools pipe. FLIPSIDE_CHROMIUM names the program if it is not `chromium`.
/// Every call throws Error if the browser fails.
class Browser {
public:
    Browser();
    ~Browser();
    Q_DISABLE_COPY_MOVE(Browser)

    void resize(QSize size);
    void open(const QString& path);
    /// The value of a script; a promise is awaited.
    QJsonValue evaluate(const QString& script);
    /// Returns once a script is truthy.
    void waitFor(const QString& condition);

    /// With the pointer, from the middle of an element. No offset is a click.
    void drag(const QString& selector, QPoint offset = {});
    void click(const QString& selector) { drag(selector); }
    QImage screenshot(const QString& selector);

    /// Console errors, uncaught exceptions, failed loads and dialogs so far.
    const QStringList& complaints() const { return complaints_; }

private:
    QJsonObject call(const QString& method, const QJsonObject& parameters = {});
    QRectF reveal(const QString& selector);

    QTemporaryDir profile_;
    QProcess process_;
    QByteArray received_;
    QString session_;
    int lastId_ = 0;
    QStringList complaints_;
};

} // namespace flipside::test
