import type { ImovelDaLinhaFragment } from './cliente.generated';

interface Linha {
  readonly imovel: ImovelDaLinhaFragment | null;
}

/** People know a property by its address. The export has its inscrição too. */
export const COLUNA_DO_IMOVEL = {
  label: 'Imóvel',
  value: (linha: Linha | null) => linha?.imovel && `${linha.imovel.endereco} (${linha.imovel.inscricao})`,
  render: (linha: Linha | null) => linha?.imovel?.endereco,
};
