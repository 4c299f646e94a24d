import { formatarCep, formatarTelefone } from '../../kernel/index.js';
import { nomeDoMunicipio } from '../../legislacao/index.js';
import {
  changesTo,
  PARENT,
  shown,
  sql,
  type Fields,
  type HistorySource,
  type Sql,
  type Vocabulary,
} from '../../platform/index.js';
import { idsDoContribuinte, nomeDoContribuinte } from '../contribuintes/index.js';
import { descreverCnae } from './atividades.js';
import { VER_EMPRESAS, type ServicoDaEmpresa } from './empresa.entity.js';
import type { EnderecoFiscal } from './endereco-fiscal.js';
import { NOMES_DOS_REGIMES } from './enquadramento.entity.js';

export const inscricaoDaEmpresa = shown.nameIn('empresa', sql`inscricao`, VER_EMPRESAS);

export const NOMES_DOS_TIPOS = { empresa: 'Empresa', autonomo: 'Autônomo', de_fora: 'De fora', avulso: 'Avulso' };

const BENEFICIOS = {
  isencao: 'Isenção',
  nao_incidencia: 'Não incidência',
  suspensao_judicial: 'Suspensão judicial',
  suspensao_administrativa: 'Suspensão administrativa',
  reducao_de_aliquota: 'Redução de alíquota',
  reducao_da_base: 'Redução da base de cálculo',
};

const endereco = ({
  logradouro,
  numero,
  complemento,
  bairro,
  cep,
  municipio,
  cidadeNoExterior,
  pais,
}: EnderecoFiscal) =>
  [
    logradouro,
    numero,
    complemento,
    bairro,
    cep && formatarCep(cep),
    municipio && nomeDoMunicipio(municipio),
    cidadeNoExterior,
    pais,
  ]
    .filter(Boolean)
    .join(', ');

const servico = ({ item, codigoNacional }: ServicoDaEmpresa) => (codigoNacional ? `${item} (${codigoNacional})` : item);

export const camposDoEstabelecimento: Fields = {
  tipo: ['Tipo', shown.option(NOMES_DOS_TIPOS)],
  nomeFantasia: ['Nome fantasia', shown.text],
  abertura: 'Início das atividades',
  endereco: ['Endereço', endereco],
  email: ['E-mail', shown.text],
  telefone: ['Telefone', formatarTelefone],
  cnaes: ['CNAE', shown.list((codigo: string) => descreverCnae(codigo)?.comMascara ?? codigo)],
  servicos: ['Serviços', shown.list(servico)],
};

const empresaId = ['Inscrição', inscricaoDaEmpresa] as const;
const periodo = { inicio: 'Desde', fim: 'Até' };

export const vocabulario: Vocabulary = {
  acts: {
    abrirEmpresa: 'Abertura de inscrição',
    alterarEmpresa: 'Alteração de inscrição',
    suspenderEmpresa: 'Suspensão de inscrição',
    reativarEmpresa: 'Reativação de inscrição',
    baixarEmpresa: 'Baixa de inscrição',
    autorizarNfse: 'Autorização para emitir NFS-e',
    desautorizarNfse: 'Retirada da autorização para emitir NFS-e',
    definirSocios: 'Mudança de sócios',
    enquadrarEmpresa: 'Mudança de regime',
    excluirEnquadramento: 'Exclusão de regime',
    concederBeneficioFiscal: 'Concessão de benefício fiscal',
    encerrarBeneficioFiscal: 'Encerramento de benefício fiscal',
    declararFaturamento: 'Declaração de faturamento',
    importarEmpresas: 'Importação do cadastro econômico',
  },
  records: {
    empresa: {
      label: 'Inscrição municipal',
      name: inscricaoDaEmpresa,
      fields: {
        inscricao: ['Inscrição', shown.text],
        contribuinteId: ['Titular', nomeDoContribuinte],
        situacao: ['Situação', shown.option({})],
        ...camposDoEstabelecimento,
        encerramento: 'Fim das atividades',
        autorizadaDesde: 'Emite NFS-e desde',
        contadorId: ['Contador', nomeDoContribuinte],
        crcDoContador: ['CRC', shown.text],
        chave: null,
        busca: null,
      },
    },
    socio: {
      label: 'Sócio',
      name: shown.nameIn('socio', sql`select nome from contribuinte where id = t.contribuinte_id`, VER_EMPRESAS),
      fields: {
        empresaId,
        contribuinteId: ['Pessoa', nomeDoContribuinte],
        participacao: ['Participação', shown.unit('%')],
        administrador: 'Administrador',
        ...periodo,
      },
    },
    enquadramento: {
      label: 'Regime',
      name: shown.nameIn('enquadramento', sql`to_char(inicio, '"de" DD/MM/YYYY')`, VER_EMPRESAS),
      fields: {
        empresaId,
        inicio: 'Desde',
        regime: ['Regime', shown.option(NOMES_DOS_REGIMES)],
        anexo: ['Anexo', shown.text],
        acimaDoSublimite: 'Acima do sublimite',
        baseEstimada: ['Receita estimada', shown.money],
        categoria: ['Categoria', shown.text],
        profissionais: 'Profissionais',
        substituto: 'Substituto tributário',
      },
    },
    beneficio_fiscal: {
      label: 'Benefício fiscal',
      name: shown.nameIn('beneficio_fiscal', sql`fundamento`, VER_EMPRESAS),
      fields: {
        empresaId,
        tipo: ['Espécie', shown.option(BENEFICIOS)],
        item: ['Subitem', shown.text],
        percentual: ['Redução', shown.unit('%')],
        ...periodo,
        fundamento: ['Fundamento', shown.text],
        processo: ['Processo', shown.text],
      },
    },
    faturamento: {
      label: 'Faturamento',
      name: shown.nameIn('faturamento', sql`'de ' || right(mes, 2) || '/' || left(mes, 4)`, VER_EMPRESAS),
      fields: { empresaId, mes: 'Mês', receita: ['Receita', shown.money], folha: ['Folha', shown.money] },
    },
  },
};

/** A row that was removed is found through the acts that remove such rows. */
const EXCLUIDOS = sql`
  select r.assunto_id from ato join alteracao r on r.ato_id = ato.id
  where ato.tipo in ('definirSocios', 'excluirEnquadramento', 'encerrarBeneficioFiscal')
    and r.depois is null and r.antes ->> 'empresaId' = ${PARENT}::text`;

const seus = (tabela: Sql) => sql`select id from ${tabela} where empresa_id = ${PARENT}`;

export const historico: HistorySource[] = [
  ...[...[sql`socio`, sql`enquadramento`, sql`beneficio_fiscal`, sql`faturamento`].map(seus), EXCLUIDOS].map((ids) => ({
    of: 'empresa',
    entries: changesTo(ids),
  })),
  {
    of: 'contribuinte',
    permission: VER_EMPRESAS,
    entries: changesTo(sql`select id from empresa where contribuinte_id in ${idsDoContribuinte(PARENT)}`),
  },
];
