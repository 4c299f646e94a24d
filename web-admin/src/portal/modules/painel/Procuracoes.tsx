import { Button, Group } from '@mantine/core';
import { useState } from 'react';
import { NovaProcuracao } from '@/shared/representacao/NovaProcuracao';
import { ProcuracoesDadas } from '@/shared/representacao/ProcuracoesDadas';
import { PaginaDoCliente } from './PaginaDoCliente';

const AJUDA = [
  'O procurador usa a conta dele, e só faz o que você marcar, por até um ano. Você vê o que ele fez e consultou, e pode revogar a procuração a qualquer momento.',
  'Para renovar ou mudar os poderes, dê outra procuração ao mesmo e-mail: quando for aceita, ela toma o lugar da anterior.',
];

export default function Procuracoes() {
  const [dando, setDando] = useState(false);
  return (
    <PaginaDoCliente title="Procurações" poder="procuracoes" help={AJUDA}>
      {({ id }) => (
        <>
          <Group>
            <Button onClick={() => setDando(true)}>Dar uma procuração</Button>
          </Group>
          <ProcuracoesDadas contribuinteId={id} podeRevogar />
          {dando && <NovaProcuracao contribuinteId={id} onClose={() => setDando(false)} />}
        </>
      )}
    </PaginaDoCliente>
  );
}
