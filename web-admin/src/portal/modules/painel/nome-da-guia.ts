interface Guia {
  readonly tipo: 'AVULSA' | 'COTA_UNICA' | 'PARCELA';
  readonly numero: string;
  readonly parcela?: number | null;
}

export function nomeDaGuia({ tipo, numero, parcela }: Guia): string {
  const qual = { AVULSA: '', COTA_UNICA: ', cota única', PARCELA: `, parcela ${parcela ?? ''}` }[tipo];
  return `Guia nº ${numero}${qual}`;
}
