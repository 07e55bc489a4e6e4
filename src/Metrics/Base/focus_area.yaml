choice: true
