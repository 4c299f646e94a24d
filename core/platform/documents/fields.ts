export interface Dado {
  readonly rotulo: string;
  readonly valor: string;
}
