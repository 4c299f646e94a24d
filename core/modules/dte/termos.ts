import {
  descreverPrazo,
  formatarCpfCnpj,
  formatarData,
  formatarInstante,
  garantido,
  type Data,
} from '../../kernel/index.js';
import { loadAll, publicAddress, type Act } from '../../platform/index.js';
import { contribuintePorId, type Contribuinte } from '../contribuintes/index.js';
import { emitirDocumentos, type TipoDeDocumento } from '../modelos/index.js';
import { juntarPecas } from '../pecas/index.js';
import type { AdesaoAoDte } from './adesao/adesao.entity.js';
import { FORMAS_DE_CIENCIA, type Ciencia } from './ciencia/ciencia.js';
import { protocoloDe, type Comunicacao } from './comunicacao.js';
import { VER_TODO_O_DTE } from './permissoes.js';

/** How any paper of a case or a message names its addressee. */
export const CAMPOS_DO_CONTRIBUINTE = {
  contribuinte: { rotulo: 'Nome do contribuinte', exemplo: 'Maria da Conceição' },
  cpf_cnpj: { rotulo: 'CPF ou CNPJ', exemplo: '529.982.247-25' },
};

export const dadosDoContribuinte = ({ nome, cpfCnpj }: Pick<Contribuinte, 'nome' | 'cpfCnpj'>) => ({
  contribuinte: nome,
  cpf_cnpj: cpfCnpj ? formatarCpfCnpj(cpfCnpj) : 'não consta do cadastro',
});

// They are served as peças, under their message's own rule.
const COMUM = { permissao: VER_TODO_O_DTE, doContribuinte: false, assinatura: 'se_houver_certificado' } as const;
const PROVA = 'O termo prova quem soube de quê, e quando';

export const termoDeCiencia: TipoDeDocumento<
  Record<
    'contribuinte' | 'cpf_cnpj' | 'protocolo' | 'assunto' | 'enviada_em' | 'forma' | 'quando' | 'quem' | 'prazo',
    string
  >
> = {
  ...COMUM,
  codigo: 'termo_de_ciencia',
  nome: 'Termo de ciência',
  campos: {
    ...CAMPOS_DO_CONTRIBUINTE,
    protocolo: { rotulo: 'Protocolo da mensagem', exemplo: '128/2027', exigidoPor: PROVA },
    assunto: { rotulo: 'Assunto da mensagem', exemplo: 'Auto de infração nº 4/2027' },
    enviada_em: { rotulo: 'Quando foi enviada', exemplo: '02/03/2027 09:15' },
    forma: { rotulo: 'Forma da ciência', exemplo: 'Leitura no DT-e', exigidoPor: PROVA },
    quando: { rotulo: 'Quando houve a ciência', exemplo: '04/03/2027 14:02:31', exigidoPor: PROVA },
    quem: {
      rotulo: 'Quem leu ou recebeu',
      exemplo: 'João Lima, com procuração válida até 31/12/2027',
      exigidoPor: PROVA,
    },
    prazo: { rotulo: 'Prazo que começa', exemplo: '20 dias úteis, até 02/04/2027' },
  },
  modeloPadrao: `<h1>Termo de ciência</h1>
<p>Fica registrado que <strong>{{ contribuinte }}</strong>, CPF ou CNPJ {{ cpf_cnpj }}, teve ciência da mensagem de protocolo <strong>{{ protocolo }}</strong>, posta no seu Domicílio Tributário Eletrônico em {{ enviada_em }}.</p>
<p>Assunto: {{ assunto }}</p>
<p>Forma: {{ forma }}</p>
<p>Data da ciência: <strong>{{ quando }}</strong>, no horário de {{ municipio }}</p>
{% if quem %}<p>Por: {{ quem }}</p>{% endif %}
{% if prazo %}<p>Prazo: {{ prazo }}. Não se conta o dia da ciência, e ele só começa e termina em dia de expediente (CTN, art. 210).</p>{% endif %}`,
};

const comSegundos = (instante: Date, fuso: string) =>
  instante.toLocaleString('pt-BR', { timeZone: fuso }).replace(',', '');

export async function emitirTermosDeCiencia(
  act: Act,
  dadas: readonly { comunicacao: Comunicacao; ciencia: Ciencia }[],
): Promise<string[]> {
  const { fuso } = act.tenant;
  const pessoaDe = await loadAll(
    act,
    contribuintePorId,
    dadas.map(({ comunicacao }) => comunicacao.contribuinteId),
  );
  const termos = dadas.map(({ comunicacao, ciencia }) => {
    const { contribuinteId, assunto, enviadaEm, prazo, prazoAte } = comunicacao;
    const protocolo = protocoloDe(comunicacao);
    const forma = FORMAS_DE_CIENCIA[ciencia.forma].replace(/\.$/, '');
    const quando = ciencia.forma === 'leitura' ? comSegundos(ciencia.registradaEm, fuso) : formatarData(ciencia.dia);
    return {
      assuntoId: ciencia.id,
      contribuinteId,
      titulo: `Termo de ciência da mensagem ${protocolo}`,
      exemplo: false,
      resumo: [
        { rotulo: 'Forma', valor: forma },
        { rotulo: 'Data da ciência', valor: quando },
      ],
      dados: {
        ...dadosDoContribuinte(pessoaDe(contribuinteId)),
        ...{ protocolo, assunto, forma, quando },
        enviada_em: formatarInstante(enviadaEm, fuso),
        quem: ciencia.quem ?? '',
        prazo: prazo ? `${descreverPrazo(prazo)}, até ${formatarData(garantido<Data>(prazoAte))}` : '',
      },
    };
  });
  const ids = await emitirDocumentos(act, termoDeCiencia, termos);
  await juntarPecas(
    act,
    'ciencia',
    dadas.map(({ ciencia }, indice) => ({ id: ciencia.id, pecas: [{ documentoId: ids[indice] }] })),
  );
  return ids;
}

export const termoDeAdesao: TipoDeDocumento<Record<'contribuinte' | 'cpf_cnpj' | 'fundamento' | 'portal', string>> = {
  ...COMUM,
  codigo: 'termo_de_adesao_ao_dte',
  nome: 'Termo de adesão ao DT-e',
  campos: {
    ...CAMPOS_DO_CONTRIBUINTE,
    fundamento: { rotulo: 'Fundamento, se a prefeitura fez a adesão', exemplo: 'Termo assinado no atendimento' },
    portal: { rotulo: 'Endereço do portal', exemplo: 'https://tributos.exemplo.gov.br' },
  },
  modeloPadrao: `<h1>Termo de adesão ao Domicílio Tributário Eletrônico</h1>
<p>A partir de {{ data }}, <strong>{{ contribuinte }}</strong>, CPF ou CNPJ {{ cpf_cnpj }}, recebe as notificações e intimações do Município de {{ municipio }} na sua caixa postal, em {{ portal }}.</p>
<p>Abrir uma mensagem dá ciência dela. A que não for aberta até o dia que ela indica tem-se por lida nesse dia, e os prazos correm do mesmo modo.</p>
<p>Os avisos por e-mail e SMS são uma cortesia, e a falta deles não muda nenhum prazo.</p>
{% if fundamento %}<p>Adesão registrada pela prefeitura. Fundamento: {{ fundamento }}</p>{% else %}<p>Adesão feita no portal por {{ emitido_por }}.</p>{% endif %}`,
};

export async function emitirTermoDeAdesao(act: Act, adesao: AdesaoAoDte, pessoa: Contribuinte): Promise<void> {
  const [documentoId] = await emitirDocumentos(act, termoDeAdesao, [
    {
      assuntoId: adesao.id,
      contribuinteId: pessoa.id,
      titulo: termoDeAdesao.nome,
      exemplo: false,
      resumo: [{ rotulo: 'Em vigor desde', valor: formatarData(adesao.inicio) }],
      dados: { ...dadosDoContribuinte(pessoa), fundamento: adesao.fundamento ?? '', portal: publicAddress(act) },
    },
  ]);
  await juntarPecas(act, 'adesao_ao_dte', [{ id: adesao.id, pecas: [{ documentoId }] }]);
}
