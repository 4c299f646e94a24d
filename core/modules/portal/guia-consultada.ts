import { linhaDoCodigo } from '../../formats/boleto/index.js';
import { garantido, Recusa, type Centavos, type Data } from '../../kernel/index.js';
import {
  DataScalar,
  DinheiroScalar,
  field,
  optional,
  output,
  PUBLIC,
  publicCopyPath,
  sql,
  timbreOf,
  type PublicCopy,
  type Tx,
} from '../../platform/index.js';
import { contribuintePorId } from '../contribuintes/index.js';
import { descreverDebito, type Debito } from '../debitos/index.js';
import {
  cobrancasPorGuia,
  codigosDe,
  guiaPorId,
  guiaPorNumero,
  numeroDe,
  prepararGuia,
  renderGuia,
  SituacaoDaGuiaEnum,
  situacaoPorGuia,
  type SituacaoDaGuia,
} from '../guias/index.js';
import { imovelPorId, ruaEBairro } from '../imoveis/index.js';
import { regrasDe } from '../parametros/index.js';
import { ocultarNome } from './ocultar-nome.js';

@output('Uma guia, como a vê quem consulta sem login.', PUBLIC)
export class GuiaConsultada {
  @field(() => String, 'O número impresso.')
  numero!: string;

  @field(() => SituacaoDaGuiaEnum, 'A situação de agora.')
  situacao!: SituacaoDaGuia;

  @field(() => DinheiroScalar, 'O valor a pagar.')
  valor!: Centavos;

  @field(() => DataScalar, 'Vale até este dia, ou até o dia útil seguinte.')
  vencimento!: Data;

  @field(() => [String], 'Os débitos que ela quita.')
  debitos!: string[];

  @optional(() => String, 'Os dígitos que se digitam. Nulo em um boleto que o banco não aceitou, ou que foi baixado.')
  linhaDigitavel!: string | null;

  @optional(() => String, 'O Pix "copia e cola", que o QR Code contém.')
  pix!: string | null;

  @field(() => String, 'O caminho do PDF, que vale por um dia e não pede credencial.')
  pdf!: string;

  @field(() => Boolean, 'Se saiu de valores ou de um convênio de exemplo.')
  exemplo!: boolean;
}

/** The same guia as the counter prints, less the name, the CPF and the address. */
export const copiaDaGuia: PublicCopy = {
  tipo: 'guia',
  async render(tx, id) {
    const { contribuinteId, origemId } = garantido((await guiaPorId(tx, [id]))[0]);
    const [pessoa] = contribuinteId ? await contribuintePorId(tx, [contribuinteId]) : [];
    const imovel = garantido((await imovelPorId(tx, [garantido(origemId)]))[0]);
    const destinatario = { nome: pessoa ? ocultarNome(pessoa) : null, cpfCnpj: null, endereco: [ruaEBairro(imovel)] };
    const { guia, ...papel } = await prepararGuia(tx, id);
    const boleto = guia.boleto && { ...guia.boleto, pagador: destinatario };
    const impressa = { ...papel, destinatario, guia: { ...guia, boleto } };
    return { nome: `guia-${guia.numero}.pdf`, pdf: renderGuia(timbreOf(tx), impressa) };
  },
};

/** Gives the id of the guia of that number, if it is this property's. */
export async function guiaDoImovel(tx: Tx, imovelId: string, numero: string): Promise<string> {
  const guia = /^\d{1,18}$/.test(numero) ? await guiaPorNumero(tx, numero) : undefined;
  if (guia?.origemId === imovelId) return guia.id;
  throw new Recusa('NAO_ENCONTRADO', 'Este imóvel não tem uma guia com este número.', 'numero');
}

export async function consultarGuia(tx: Tx, id: string): Promise<GuiaConsultada> {
  const guia = garantido((await guiaPorId(tx, [id]))[0]);
  const { valor, vencimento, exemplo } = guia;
  const { codigoBarras, pix } = codigosDe((await cobrancasPorGuia(tx, [id])).flat());
  const regras = await regrasDe(tx);
  const debitos = await tx.query<Debito>(sql`
    select d.* from item_da_guia i join debito d on d.id = i.debito_id where i.guia_id = ${id} order by d.vencimento, d.id`);
  return {
    numero: numeroDe(guia),
    valor,
    vencimento,
    pix,
    exemplo,
    situacao: garantido((await situacaoPorGuia(tx, [id]))[0]),
    debitos: debitos.map((debito) => descreverDebito(regras, debito)),
    linhaDigitavel: codigoBarras && linhaDoCodigo(codigoBarras),
    pdf: publicCopyPath(tx, copiaDaGuia, id),
  };
}
