import { Alert, Button, Group, Text } from '@mantine/core';
import { Link, useNavigate } from 'react-router';
import { useMutation } from '@/shared/api';
import { count, number } from '@/shared/format';
import { useOpens } from '@/shared/modules';
import { TarefaProgress } from '@/shared/TarefaProgress';
import { ActionButton, Empty, Figures, Section } from '@/shared/ui';
import { Arquivos } from '../tarefas/Arquivos';
import { emCurso } from '../tarefas/estado';
import { Ocorrencias } from '../tarefas/Ocorrencias';
import { numerosDe } from '../tarefas/resumo';
import { useCadastro } from './cadastros';
import type { VerImportacaoQuery } from './importacao.generated';
import type { Campo } from './mapa';
import { Previa } from './Previa';

type Tarefa = VerImportacaoQuery['tarefa'];
type Importacao = NonNullable<NonNullable<Tarefa>['importacao']>;

const outroArquivo = (
  <Button component={Link} to={{ search: '' }} variant="default">
    Enviar outro arquivo
  </Button>
);

function Voltar({ arquivoId }: { arquivoId: string }) {
  return (
    <>
      <Button component={Link} to={`?arquivo=${arquivoId}`} variant="default">
        Rever as colunas
      </Button>
      {outroArquivo}
    </>
  );
}

function Decisao({ importacao, avisos }: { importacao: Importacao; avisos: number }) {
  const navigate = useNavigate();
  const { mutation, nomes, nosAvisos } = useCadastro();
  const importar = useMutation(mutation);
  const { arquivoId, mapa, criados, alterados, inalterados, rejeitados } = importacao;

  async function gravar() {
    const { tarefa } = (await importar({ input: { arquivoId, mapa } })).importar;
    await navigate(`?arquivo=${arquivoId}&tarefa=${tarefa.id}`, { replace: true });
  }

  return (
    <>
      {criados + alterados > 0 && avisos > 0 && (
        <Text size="sm">
          Antes de importar, leia {avisos === 1 ? 'o aviso' : `os ${number(avisos)} avisos`} no fim da página. É lá que
          aparece {nosAvisos}.
        </Text>
      )}
      {criados + alterados === 0 && (
        <Alert color={inalterados > 0 ? 'blue' : 'red'}>
          {inalterados > 0
            ? 'O cadastro já está como nas linhas aceitas. Não há o que importar.'
            : 'Nenhuma linha pôde ser aceita. Veja as causas abaixo.'}
        </Alert>
      )}
      <Group gap="xs">
        {criados + alterados > 0 && (
          <ActionButton action={gravar}>
            Importar {count(criados + alterados, ...nomes)}
            {rejeitados > 0 && `, sem ${rejeitados === 1 ? 'a linha rejeitada' : 'as linhas rejeitadas'}`}
          </ActionButton>
        )}
        <Voltar arquivoId={arquivoId} />
      </Group>
    </>
  );
}

function ProximosPassos() {
  const opens = useOpens();
  const passos = useCadastro().depois.filter(({ to }) => opens(to));
  return (
    <Group gap="xs">
      {passos.map(({ to, label }, indice) => (
        <Button key={to} component={Link} to={to} variant={indice > 0 ? 'default' : undefined}>
          {label}
        </Button>
      ))}
      {outroArquivo}
    </Group>
  );
}

/** The last two steps: the dry run, and the import itself. */
export function Resultado({ tarefa, campos }: { tarefa: Tarefa; campos: readonly Campo[] }) {
  if (!tarefa?.importacao) {
    return (
      <Section>
        <Empty title="Esta importação não existe" action={outroArquivo} />
      </Section>
    );
  }
  const { id, importacao, nomeDoArquivo, estado } = tarefa;
  const { simular, arquivoId } = importacao;
  const concluida = estado === 'CONCLUIDA';
  const linhas = concluida ? `: ${count(importacao.lidos, 'linha lida', 'linhas lidas')}` : '';
  const titulo = concluida ? 'Importação concluída' : 'Importação';

  return (
    <>
      <Section
        title={simular ? 'O que a importação vai fazer' : titulo}
        description={`${nomeDoArquivo}${linhas}.${simular ? ' Nada foi importado ainda.' : ''}`}
      >
        <TarefaProgress id={id} label={simular ? 'Conferindo cada linha' : 'Importando'} />
        {concluida && <Figures items={numerosDe(tarefa)} />}
        {concluida &&
          (simular ? <Decisao importacao={importacao} avisos={tarefa.avisos.totalCount} /> : <ProximosPassos />)}
        {!concluida && !emCurso(tarefa) && (
          <Group gap="xs">
            <Voltar arquivoId={arquivoId} />
          </Group>
        )}
      </Section>
      {simular && <Previa arquivoId={arquivoId} mapa={importacao.mapa} campos={campos} />}
      {concluida && (
        <Ocorrencias
          key={id}
          tarefaId={id}
          erros={{
            title: 'Linhas rejeitadas',
            description: 'Baixe-as, corrija-as no Excel e envie esse mesmo arquivo depois.',
            actions: <Arquivos tarefaId={id} />,
          }}
        />
      )}
    </>
  );
}
