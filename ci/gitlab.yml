# Set DRIVELINE_SOURCE to what pip should install, such as git+https://HOST/GROUP/driveline-checker.git@TAG
driveline:
  image: python:3.12
  before_script:
    - python -m pip install --quiet "${DRIVELINE_SOURCE:?Set it to the git URL of the checker}"
  script:
    - driveline check --output gitlab=driveline-quality.json --output junit=driveline-junit.xml --output html=driveline-report.html
  artifacts:
    when: always
    paths: [driveline-report.html]
    reports:
      codequality: driveline-quality.json
      junit: driveline-junit.xml
