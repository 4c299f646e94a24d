import { EVERY_PERMISSION } from './access/actor.js';
import type { SiteAutorizado } from './access/origins.js';
import { permissionsOf } from './access/permissions.js';
import { shown } from './audit/formats.js';
import { describeAct, type Format, type Vocabulary } from './audit/vocabulary.js';
import { sql } from './database/sql.js';
import { rowBy } from './graphql/batches.js';

const roleByCode = rowBy<{ nome: string }>('papel', 'codigo');
const role: Format<string> = async (codigo, context) => (await context.load(roleByCode, codigo))?.nome ?? codigo;

const permissions = shown.list<string>(async (codigo, { session }) => {
  if (codigo === EVERY_PERMISSION) return 'Todas';
  return (await permissionsOf(session)).find((known) => known.codigo === codigo)?.descricao ?? codigo;
});

const sites = shown.list<SiteAutorizado>(({ origem, comLogin }) => (comLogin ? `${origem} (com login)` : origem));

const user = shown.nameIn('usuario', sql`nome`);
const file = shown.nameIn('arquivo', sql`nome`);

export const platformVocabulary: Vocabulary = {
  acts: {
    criarMunicipio: 'Criação do município',
    prepararMunicipio: 'Atualização do sistema',
    alterarMunicipio: 'Alteração dos dados do município',
    definirBrasao: 'Troca do brasão',
    trocarPlugins: 'Troca de plugins',
    entrar: 'Entrada no sistema',
    sair: 'Saída do sistema',
    salvarPapel: 'Cadastro ou alteração de papel',
    salvarUsuario: 'Cadastro ou alteração de usuário',
    definirSitesAutorizados: 'Alteração dos sites autorizados',
    criarToken: 'Criação de token',
    revogarToken: 'Revogação de token',
    enviarArquivo: 'Envio de arquivo',
    cancelarTarefa: 'Cancelamento de tarefa',
    retomarTarefa: 'Retomada de tarefa',
    gerarRelatorio: 'Geração de relatório',
  },
  records: {
    tenant: {
      label: 'Município',
      fields: {
        nome: 'Nome',
        uf: 'Estado',
        codigoIbge: 'Código do IBGE',
        orgao: 'Órgão',
        slug: 'Nome no endereço',
        enderecoPublico: 'Endereço público',
        fuso: 'Fuso horário',
        cor: 'Cor',
        brasaoId: ['Brasão', file],
        plugins: 'Plugins',
      },
    },
    configuracao: { label: 'Configuração', fields: { sitesAutorizados: ['Sites autorizados', sites] } },
    papel: {
      label: 'Papel',
      name: shown.nameIn('papel', sql`nome`),
      fields: { nome: 'Nome', codigo: 'Código', permissoes: ['Permissões', permissions] },
    },
    usuario: {
      label: 'Usuário',
      name: user,
      fields: {
        nome: 'Nome',
        tipo: ['Tipo', shown.option({ servidor: 'Servidor', cidadao: 'Conta do portal' })],
        login: 'Usuário',
        email: 'E-mail',
        senha: 'Senha',
        papeis: ['Papéis', shown.list(role)],
        ativo: 'Ativo',
      },
    },
    token: {
      label: 'Token ou sessão',
      name: shown.nameIn('token', sql`nome`),
      fields: {
        nome: 'Nome',
        resumo: null,
        usuarioId: ['Usuário', user],
        papel: ['Papel', role],
        escopo: ['Limitado a', permissions],
        criadoEm: null,
        expiraEm: 'Vale até',
        revogadoEm: 'Revogado em',
      },
    },
    tarefa: {
      label: 'Tarefa',
      fields: {
        tipo: ['Trabalho', (tipo: string, { session }) => describeAct(session.app, tipo)],
        estado: [
          'Situação',
          shown.option({
            PENDENTE: 'Na fila',
            EXECUTANDO: 'Em andamento',
            CONCLUIDA: 'Concluída',
            FALHOU: 'Falhou',
            CANCELADA: 'Cancelada',
          }),
        ],
        id: null,
        arquivoId: ['Arquivo', file],
        simular: 'Simulação',
        codigo: 'Relatório',
        formato: 'Formato',
        filtros: 'Filtros',
      },
    },
  },
};
