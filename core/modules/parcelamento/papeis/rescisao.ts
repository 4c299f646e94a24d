import { formatarDinheiro, formatarReais, somar } from '../../../kernel/index.js';
import type { Act } from '../../../platform/index.js';
import type { ComunicacaoDoSistema } from '../../dte/index.js';
import type { Tabela, TipoDeDocumento } from '../../modelos/index.js';
import { debitosPorParcelamento, type DebitoParcelado } from '../debitos-parcelados.js';
import { numeroDoParcelamento, VER_PARCELAMENTOS, type Parcelamento } from '../parcelamento.js';
import { avisar, CAMPOS_COMUNS, colunas, emitirPapel, type DadosComuns } from './comum.js';

type Proprios = Record<'motivo' | 'saldo', string> & Record<'debitos', Tabela>;

const COLUNAS = colunas(['Débito'], ['Principal parcelado', 'Principal que resta', 'Com os acréscimos']);
const VALORES = ['principal', 'saldo', 'semOAcordo'] as const satisfies (keyof DebitoParcelado)[];

export const TERMO_DE_RESCISAO: TipoDeDocumento<DadosComuns & Proprios> = {
  codigo: 'termo_de_rescisao',
  nome: 'Termo de rescisão do parcelamento',
  permissao: VER_PARCELAMENTOS,
  assinatura: 'se_houver_certificado',
  doContribuinte: true,
  campos: {
    ...CAMPOS_COMUNS,
    motivo: { rotulo: 'Motivo', exemplo: 'Há 3 prestações em atraso, e o prazo do aviso terminou em 02/08/2027.' },
    debitos: {
      rotulo: 'Tabela do que resta de cada débito',
      exemplo: { colunas: COLUNAS, linhas: [['IPTU 2025, parcela única', '400,00', '200,00', '236,00']] },
    },
    saldo: { rotulo: 'Total que volta a ser cobrado', exemplo: 'R$ 236,00' },
  },
  modeloPadrao: `<h1>Termo de rescisão do parcelamento nº {{ numero }}</h1>
<p>Fica rescindido, em {{ data }}, o parcelamento que <strong>{{ contribuinte }}</strong>, CPF/CNPJ {{ cpf_cnpj }}, firmou em {{ firmado_em }} pelo programa {{ programa }}. Fundamento: {{ fundamento }}.</p>
<p>Motivo: {{ motivo }}</p>
<p>O que foi pago fica abatido dos débitos, com os descontos que lhe cabiam. O resto volta a ser exigível, com os acréscimos legais desde o vencimento de cada um, e hoje soma <strong>{{ saldo }}</strong>:</p>
{{ debitos }}
<p>As guias do carnê não devem mais ser pagas.</p>`,
};

export const MENSAGEM_DA_RESCISAO: ComunicacaoDoSistema = {
  codigo: 'rescisao_de_parcelamento',
  nome: 'Rescisão do parcelamento',
  cor: 'vermelho',
  exigeCiencia: true,
};

export async function emitirTermoDeRescisao(act: Act, parcelamento: Parcelamento, motivo: string): Promise<string> {
  const debitos = (await debitosPorParcelamento(act, [parcelamento.id])).flat();
  const [numero, saldo] = [
    numeroDoParcelamento(parcelamento),
    formatarReais(somar(debitos, ({ semOAcordo }) => semOAcordo)),
  ];
  const recado = {
    tipo: MENSAGEM_DA_RESCISAO,
    assunto: `Seu parcelamento nº ${numero} foi rescindido`,
    paragrafos: [
      `O parcelamento nº ${numero} foi rescindido. Motivo: ${motivo}`,
      `O que foi pago fica abatido. O resto dos débitos volta a ser cobrado, e hoje soma ${saldo}. Não pague mais as guias do carnê.`,
    ],
  };
  const tabela = {
    colunas: COLUNAS,
    linhas: debitos.map((debito) => [
      `${debito.descricao} (${debito.origem.numero})`,
      ...VALORES.map((campo) => formatarDinheiro(debito[campo])),
    ]),
    total: ['Total (R$)', ...VALORES.map((campo) => formatarDinheiro(somar(debitos, (debito) => debito[campo])))],
  };
  const { documentoId } = await avisar(act, parcelamento, recado, (peloDte) =>
    emitirPapel<Proprios>(act, TERMO_DE_RESCISAO, parcelamento, { motivo, saldo, debitos: tabela }, [], peloDte),
  );
  return documentoId;
}
