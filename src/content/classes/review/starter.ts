export class Fridge {}

export class LoggedFridge {}
