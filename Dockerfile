FROM python:3.11-slim
ENV PYTHONUNBUFFERED=1 STACKLEDGER_DATA_DIR=/data
COPY . /source
RUN pip install --no-cache-dir /source && rm -r /source \
    && useradd --system --no-create-home stackledger \
    && install -d -o stackledger /data
USER stackledger
WORKDIR /data
EXPOSE 8000
CMD ["gunicorn", "config.wsgi", "--config", "python:config.gunicorn", "--bind", "0.0.0.0:8000"]
