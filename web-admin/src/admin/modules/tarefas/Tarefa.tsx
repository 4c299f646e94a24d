import { Alert, Badge, Button } from '@mantine/core';
import { Link, useParams } from 'react-router';
import { Registro } from '@/admin/Registro';
import { useQuery } from '@/shared/api';
import { instant } from '@/shared/format';
import { useOpens } from '@/shared/modules';
import { useCan } from '@/shared/session';
import { TarefaProgress } from '@/shared/TarefaProgress';
import { Facts, Figures, Page, Section } from '@/shared/ui';
import { CADASTROS } from '../importacao/cadastros';
import { Arquivos } from './Arquivos';
import { emCurso, ESTADOS } from './estado';
import { Ocorrencias } from './Ocorrencias';
import { numerosDe } from './resumo';
import { VerTarefa, type TarefaResumidaFragment } from './tarefas.generated';

const AJUDA =
  'A tarefa grava o seu trabalho aos poucos. Se for interrompida, o que já foi feito permanece, e ela pode continuar de onde parou sem repetir nada. Um item com erro fica de fora e não impede os outros.';

/** The screen from which this kind of work is done. */
function telaDe({ id, importacao, iptu, baixa }: TarefaResumidaFragment) {
  if (importacao)
    return {
      to: `${CADASTROS[importacao.cadastro].path}?arquivo=${importacao.arquivoId}&tarefa=${id}`,
      label: 'Abrir na importação',
    };
  if (iptu) return { to: `/iptu?exercicio=${iptu.exercicio}`, label: `Abrir o IPTU de ${iptu.exercicio}` };
  return baixa && { to: `/retornos?envios=${id}`, label: 'Abrir nos retornos' };
}

export default function Tarefa() {
  const { id = '' } = useParams();
  const opens = useOpens();
  const query = useQuery(VerTarefa, { id, autoria: useCan()('autoria.ler') });

  return (
    <Registro query={query} pick={({ tarefa }) => tarefa} titulos={['Tarefa', 'Tarefa não encontrada']}>
      {(tarefa) => {
        const [tela, numeros, { cor, rotulo }] = [telaDe(tarefa), numerosDe(tarefa), ESTADOS[tarefa.estado]];
        return (
          <Page
            title={tarefa.titulo}
            back={{ to: '/tarefas', label: 'Tarefas' }}
            help={AJUDA}
            actions={
              tela &&
              opens(tela.to) && (
                <Button component={Link} to={tela.to} variant="default">
                  {tela.label}
                </Button>
              )
            }
          >
            <Section>
              <Facts
                items={[
                  { label: 'Situação', value: <Badge color={cor}>{rotulo}</Badge> },
                  { label: 'Pedida em', value: instant(tarefa.criadaEm) },
                  { label: 'Terminada em', value: tarefa.encerradaEm && instant(tarefa.encerradaEm) },
                  { label: 'Por', value: tarefa.ato?.autor },
                  { label: 'Arquivo', value: tarefa.nomeDoArquivo, wide: true },
                  { label: 'Motivo', value: tarefa.ato?.motivo, wide: true },
                ]}
              />
              {tarefa.refeita ? (
                <Alert color="blue" title="Parou com erro, mas outra tarefa já fez este trabalho">
                  {tarefa.erro}
                </Alert>
              ) : (
                <TarefaProgress id={id} label="Andamento" />
              )}
            </Section>
            {!emCurso(tarefa) && tarefa.processados > 0 && numeros.length > 0 && <Figures items={numeros} />}
            <Arquivos tarefaId={id} titulo="Arquivos" />
            <Ocorrencias tarefaId={id} />
          </Page>
        );
      }}
    </Registro>
  );
}
