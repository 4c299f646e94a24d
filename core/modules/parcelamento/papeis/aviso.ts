import { formatarData, formatarDinheiro, formatarReais, somar, type Data } from '../../../kernel/index.js';
import { publicAddress, type Act } from '../../../platform/index.js';
import { emAtraso } from '../../debitos/index.js';
import type { ComunicacaoDoSistema } from '../../dte/index.js';
import { nomeDaPrestacao } from '../../guias/index.js';
import type { Tabela, TipoDeDocumento } from '../../modelos/index.js';
import { regrasDe } from '../../parametros/index.js';
import type { PrestacaoComResto } from '../andamento.js';
import { numeroDoParcelamento, VER_PARCELAMENTOS, type Parcelamento } from '../parcelamento.js';
import { custoEm } from '../resto.js';
import { contar } from '../termos.js';
import { avisar, CAMPOS_COMUNS, colunas, emitirPapel, type DadosComuns } from './comum.js';

type Proprios = Record<'descumprimento' | 'atraso' | 'prazo' | 'dias' | 'portal', string> &
  Record<'prestacoes', Tabela>;

const COLUNAS = colunas(['Prestação', 'Vencimento'], ['Valor atualizado (R$)']);

export const AVISO_DE_RESCISAO: TipoDeDocumento<DadosComuns & Proprios> = {
  codigo: 'aviso_de_rescisao',
  nome: 'Aviso de rescisão do parcelamento',
  permissao: VER_PARCELAMENTOS,
  assinatura: 'nenhuma',
  doContribuinte: true,
  campos: {
    ...CAMPOS_COMUNS,
    descumprimento: { rotulo: 'O que foi descumprido', exemplo: '3 prestações em atraso' },
    prestacoes: {
      rotulo: 'Tabela das prestações em atraso',
      exemplo: { colunas: COLUNAS, linhas: [['Prestação 2', '15/04/2027', '216,30']] },
    },
    atraso: { rotulo: 'Total em atraso', exemplo: 'R$ 216,30' },
    prazo: { rotulo: 'Último dia para pagar', exemplo: '02/08/2027' },
    dias: { rotulo: 'Dias de aviso', exemplo: '15 dias' },
    portal: { rotulo: 'Endereço do portal', exemplo: 'https://tributos.exemplo.gov.br' },
  },
  modeloPadrao: `<h1>Aviso de rescisão do parcelamento nº {{ numero }}</h1>
<p><strong>{{ contribuinte }}</strong>, CPF/CNPJ {{ cpf_cnpj }}, endereço {{ endereco }}.</p>
<p>O seu parcelamento de {{ firmado_em }}, do programa {{ programa }}, tem {{ descumprimento }}. Em {{ data }}, o atraso soma <strong>{{ atraso }}</strong>:</p>
{{ prestacoes }}
<p><strong>Pague o que está em atraso até {{ prazo }}</strong>, ou o parcelamento será rescindido. Nesse caso, o que resta dos débitos perde os descontos, volta a ter todos os acréscimos, e pode ser protestado e cobrado na Justiça.</p>
<p>Se este aviso lhe foi enviado ou entregue depois de {{ data }}, o prazo é de {{ dias }}, contados do envio ou da entrega.</p>
<p>Tire a guia atualizada em {{ portal }} ou no atendimento. Se já pagou, desconsidere este aviso.</p>
<p>Fundamento: {{ fundamento }}.</p>`,
};

export const MENSAGEM_DO_AVISO: ComunicacaoDoSistema = {
  codigo: 'aviso_de_rescisao',
  nome: AVISO_DE_RESCISAO.nome,
  cor: 'vermelho',
  exigeCiencia: true,
};

export async function emitirAviso(
  act: Act,
  parcelamento: Parcelamento,
  { descumprimento, abertas, prazo }: { descumprimento: string; abertas: readonly PrestacaoComResto[]; prazo: Data },
): Promise<Pick<Parcelamento, 'avisoId' | 'mensagensDoAviso' | 'comunicacaoDoAviso'>> {
  const regras = await regrasDe(act);
  const atrasadas = abertas.filter(({ vencimento }) => emAtraso(regras, vencimento, act.hoje));
  const custoDe = (prestacao: PrestacaoComResto) => custoEm(regras, parcelamento.termos, prestacao, act.hoje);
  const linhas = atrasadas.map((uma) => [
    nomeDaPrestacao(uma.numero),
    formatarData(uma.vencimento),
    formatarDinheiro(custoDe(uma)),
  ]);
  const [numero, atraso, dia] = [
    numeroDoParcelamento(parcelamento),
    formatarReais(somar(atrasadas, custoDe)),
    formatarData(prazo),
  ];
  const { diasDeAviso: dias } = parcelamento.termos;
  const recado = {
    tipo: MENSAGEM_DO_AVISO,
    assunto: `Seu parcelamento nº ${numero} pode ser rescindido`,
    prazo: { dias, contagem: 'corridos', recesso: false } as const,
    paragrafos: [
      `O parcelamento nº ${numero} tem ${descumprimento}. Hoje o atraso soma ${atraso}.`,
      `Pague o que está em atraso até ${dia}, ou ele será rescindido: o que resta dos débitos perde os descontos e volta a ser cobrado.`,
      'Se já pagou, desconsidere este aviso.',
    ],
  };
  const proprios: Proprios = {
    descumprimento,
    atraso,
    prazo: dia,
    dias: contar(dias, 'dia', 'dias'),
    portal: publicAddress(act),
    prestacoes: { colunas: COLUNAS, linhas },
  };
  const { documentoId, mensagens, comunicacaoId } = await avisar(act, parcelamento, recado, (peloDte) =>
    emitirPapel(act, AVISO_DE_RESCISAO, parcelamento, proprios, [{ rotulo: 'Prazo', valor: dia }], peloDte),
  );
  return { avisoId: documentoId, mensagensDoAviso: mensagens, comunicacaoDoAviso: comunicacaoId };
}
